/** The best solutions of a whole run, and the pick among them. */
@NullMarked
package org.jmetalstm.internal.archive;

import org.jspecify.annotations.NullMarked;
