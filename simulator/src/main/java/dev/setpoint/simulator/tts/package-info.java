/** A stand-in for The Things Stack v3: its downlink API and its webhook. */
@NullMarked
package dev.setpoint.simulator.tts;

import org.jspecify.annotations.NullMarked;
