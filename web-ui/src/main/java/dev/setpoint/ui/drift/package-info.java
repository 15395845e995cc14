/** Devices that no longer hold what is desired, grouped by cause. */
@NullMarked
package dev.setpoint.ui.drift;

import org.jspecify.annotations.NullMarked;
