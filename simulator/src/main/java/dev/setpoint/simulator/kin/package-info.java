/** The LHT65N's relatives, of which only the downlink parsers are played. */
@NullMarked
package dev.setpoint.simulator.kin;

import org.jspecify.annotations.NullMarked;
