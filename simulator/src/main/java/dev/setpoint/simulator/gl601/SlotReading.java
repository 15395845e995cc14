package dev.setpoint.simulator.gl601;

import java.util.OptionalInt;

/** What a slot hears from its sensor: tenths of a degree Celsius, and whole percent. */
record SlotReading(int slot, OptionalInt tenths, OptionalInt humidity) {}
