/** Who stays after a generation: the candidates, and the matching-based selections. */
@NullMarked
package org.jmetalstm.internal.selection;

import org.jspecify.annotations.NullMarked;
