/** A stand-in for the legacy Helium Console: an HTTP integration and the device list. */
@NullMarked
package dev.setpoint.simulator.helium;

import org.jspecify.annotations.NullMarked;
