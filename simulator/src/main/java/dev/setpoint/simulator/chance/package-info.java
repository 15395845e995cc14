/** Seeded luck, good and bad. */
@NullMarked
package dev.setpoint.simulator.chance;

import org.jspecify.annotations.NullMarked;
