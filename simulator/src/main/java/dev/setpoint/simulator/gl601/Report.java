package dev.setpoint.simulator.gl601;

import java.util.List;

/** One record of a binary frame. Its time is in local seconds since 1970. */
record Report(long generated, int count, Type type, int event, List<DataUnit> data) {
    enum Type {
        START_UP(0x01),
        CONNECTED(0x03),
        HANGING_UP(0x04),
        DEVICE_INFORMATION(0x11),
        BATTERY(0x20),
        ON_REQUEST(0x22),
        PERIODIC(0x50),
        INTERNAL_ALARM(0x79),
        EXTERNAL_ALARM(0x80);

        private final int id;

        Type(int id) {
            this.id = id;
        }
    }

    byte[] encode() {
        Bytes body = new Bytes().int32(generated).int16(count).int8(type.id).int8(event);
        data.forEach(unit -> body.add(unit.encode()));
        // Unlike a data unit's length, a record's counts its own bytes.
        int lengthBytes = body.size() < Bytes.MAX_SHORT_FORM ? 1 : 2;
        return new Bytes()
                .int8Or16(body.size() + lengthBytes)
                .add(body.toArray())
                .toArray();
    }
}
