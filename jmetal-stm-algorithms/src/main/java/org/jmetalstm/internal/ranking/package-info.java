/** Sorting by objective, by dominance and by crowding, on plain arrays. */
@NullMarked
package org.jmetalstm.internal.ranking;

import org.jspecify.annotations.NullMarked;
