/** The device list, with its filters and selection, and the ways a device joins it. */
@NullMarked
package dev.setpoint.ui.fleet;

import org.jspecify.annotations.NullMarked;
