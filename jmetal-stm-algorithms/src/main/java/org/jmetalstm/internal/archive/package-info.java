/** Picks the points that keep most of a front's hypervolume, on plain arrays. */
@NullMarked
package org.jmetalstm.internal.archive;

import org.jspecify.annotations.NullMarked;
