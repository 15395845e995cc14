/** Simulated sensors and network servers; start at {@link dev.setpoint.simulator.Simulation}. */
@NullMarked
package dev.setpoint.simulator;

import org.jspecify.annotations.NullMarked;
