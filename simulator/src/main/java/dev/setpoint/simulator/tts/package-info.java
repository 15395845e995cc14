/** A stand-in for The Things Stack v3: its API and its events. */
@NullMarked
package dev.setpoint.simulator.tts;

import org.jspecify.annotations.NullMarked;
