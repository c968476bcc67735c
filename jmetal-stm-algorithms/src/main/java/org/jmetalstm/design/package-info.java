/** Problems that are described by names: variables, objectives and limits. */
@NullMarked
package org.jmetalstm.design;

import org.jspecify.annotations.NullMarked;
