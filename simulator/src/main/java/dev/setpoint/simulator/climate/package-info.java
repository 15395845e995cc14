/** The air that a simulated sensor measures. */
@NullMarked
package dev.setpoint.simulator.climate;

import org.jspecify.annotations.NullMarked;
