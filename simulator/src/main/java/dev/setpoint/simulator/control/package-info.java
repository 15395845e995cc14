/** A page on which a person can meddle with the simulated devices. */
@NullMarked
package dev.setpoint.simulator.control;

import org.jspecify.annotations.NullMarked;
