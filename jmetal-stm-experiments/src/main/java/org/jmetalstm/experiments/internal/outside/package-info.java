/** Problems that an outside program evaluates, and the record of those evaluations. */
@NullMarked
package org.jmetalstm.experiments.internal.outside;

import org.jspecify.annotations.NullMarked;
