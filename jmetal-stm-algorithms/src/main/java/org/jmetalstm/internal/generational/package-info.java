/** The loop of the algorithms that select from whole generations without subproblems. */
@NullMarked
package org.jmetalstm.internal.generational;

import org.jspecify.annotations.NullMarked;
