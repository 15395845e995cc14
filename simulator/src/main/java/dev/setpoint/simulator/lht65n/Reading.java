package dev.setpoint.simulator.lht65n;

/**
 * One measurement, in the units of the wire.
 *
 * @param unixTime by the device's own clock
 * @param external by Ext: hundredths of a degree, pin level, lux, millivolts or count
 * @param probeHumidity of an SHT31
 */
record Reading(
        long unixTime, Ext ext, int millivolts, int temperature, int humidity, long external, int probeHumidity) {}
