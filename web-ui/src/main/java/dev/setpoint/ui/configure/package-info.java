/** Changing the settings of many devices at once, with a preview. */
@NullMarked
package dev.setpoint.ui.configure;

import org.jspecify.annotations.NullMarked;
