/** MOEA/D-Auto: its stages, and what it decides before a run. */
@NullMarked
package org.jmetalstm.internal.auto;

import org.jspecify.annotations.NullMarked;
