/** Simulated time, which moves only when it is told to. */
@NullMarked
package dev.setpoint.simulator.time;

import org.jspecify.annotations.NullMarked;
