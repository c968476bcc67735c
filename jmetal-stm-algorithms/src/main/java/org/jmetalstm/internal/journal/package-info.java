/** The journal of evaluations, whose format docs/long-runs.md describes. */
@NullMarked
package org.jmetalstm.internal.journal;

import org.jspecify.annotations.NullMarked;
