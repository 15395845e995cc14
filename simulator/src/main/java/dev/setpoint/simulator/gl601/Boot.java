package dev.setpoint.simulator.gl601;

/** Why a tracker started, as record 01H tells it. */
enum Boot {
    NORMAL(0x00),
    FACTORY_RESTORE(0x03),
    UPGRADE(0x07);

    final int event;

    Boot(int event) {
        this.event = event;
    }
}
