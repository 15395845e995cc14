/** Reads a device's uplink interval from the spacing of its frames. */
@NullMarked
package dev.setpoint.domain.cadence;

import org.jspecify.annotations.NullMarked;
