/** The loop of the MOEA/D family, generational or steady-state. */
@NullMarked
package org.jmetalstm.internal.moead;

import org.jspecify.annotations.NullMarked;
