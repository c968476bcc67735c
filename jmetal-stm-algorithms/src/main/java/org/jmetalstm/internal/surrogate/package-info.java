/** Chooses what to evaluate with a model of the objectives and constraints. */
@NullMarked
package org.jmetalstm.internal.surrogate;

import org.jspecify.annotations.NullMarked;
