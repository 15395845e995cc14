/** One device: its settings, readings, commands and frames. */
@NullMarked
package dev.setpoint.ui.device;

import org.jspecify.annotations.NullMarked;
