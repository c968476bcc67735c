/** jMetal's own algorithms, with what they need to run under a study's conditions. */
@NullMarked
package org.jmetalstm.experiments.internal.adapter;

import org.jspecify.annotations.NullMarked;
