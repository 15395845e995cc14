package dev.setpoint.simulator.tts;

/** What a key may do in its application. */
enum Right {
    INFO,
    SETTINGS_BASIC,
    SETTINGS_API_KEYS,
    SETTINGS_COLLABORATORS,
    SETTINGS_PACKAGES,
    DELETE,
    DEVICES_READ,
    DEVICES_WRITE,
    DEVICES_READ_KEYS,
    DEVICES_WRITE_KEYS,
    TRAFFIC_READ,
    TRAFFIC_UP_WRITE,
    TRAFFIC_DOWN_WRITE,
    LINK;

    String fullName() {
        return "RIGHT_APPLICATION_" + name();
    }
}
