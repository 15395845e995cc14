package dev.setpoint.simulator.gl601;

import java.util.List;

/** One piece of data in a record. Times are in local seconds since 1970, temperatures in tenths of a degree. */
final class DataUnit {
    static final int BATTERY_PERCENT = 10;
    static final int BATTERY = 97;
    static final int INTERNAL_TEMPERATURE = 121;
    static final int EXTERNAL_READINGS = 122;
    private static final int NAME = 2;
    private static final int VERSIONS = 90;

    private static final int VERSION_MASK = 0x80;
    private static final int FIRMWARE_VERSION = 0x06;
    private static final int BATTERY_PRESENT = 0x01;
    private static final int NOT_CHARGING = 0x00;
    private static final int NO_TEMPERATURE = 0x8000;
    private static final int NO_HUMIDITY = 0xFF;

    private final int id;
    private final byte[] content;

    private DataUnit(int id, Bytes content) {
        this.id = id;
        this.content = content.toArray();
    }

    static DataUnit name(String name) {
        return new DataUnit(NAME, new Bytes().text(name));
    }

    static DataUnit firmware(String version) {
        String terminated = version + "\0";
        return new DataUnit(
                VERSIONS,
                new Bytes()
                        .int8(VERSION_MASK)
                        .int8(FIRMWARE_VERSION)
                        .int8(terminated.length())
                        .text(terminated));
    }

    static DataUnit batteryPercent(int percent) {
        return new DataUnit(BATTERY_PERCENT, new Bytes().int8(percent));
    }

    static DataUnit battery(int millivolts, int percent) {
        return new DataUnit(
                BATTERY,
                new Bytes()
                        .int8(BATTERY_PRESENT)
                        .int16(millivolts)
                        .int8(percent)
                        .int8(NOT_CHARGING));
    }

    static DataUnit internalTemperature(int tenths, long time) {
        return new DataUnit(INTERNAL_TEMPERATURE, new Bytes().int16(tenths).int32(time));
    }

    static DataUnit externalReadings(List<SlotReading> readings, long time) {
        Bytes content = new Bytes().int8(readings.size());
        for (SlotReading reading : readings) {
            content.int8(reading.slot())
                    .int16(reading.tenths().orElse(NO_TEMPERATURE))
                    .int8(reading.humidity().orElse(NO_HUMIDITY))
                    .int32(time);
        }
        return new DataUnit(EXTERNAL_READINGS, content);
    }

    byte[] encode() {
        return new Bytes().int8Or16(id).int8Or16(content.length).add(content).toArray();
    }
}
