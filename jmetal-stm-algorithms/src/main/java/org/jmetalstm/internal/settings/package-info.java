/** What a builder has been told, and the checks of it. */
@NullMarked
package org.jmetalstm.internal.settings;

import org.jspecify.annotations.NullMarked;
