/** The Dragino LHT65N, by firmware version. */
@NullMarked
package dev.setpoint.simulator.lht65n;

import org.jspecify.annotations.NullMarked;
