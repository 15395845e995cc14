package dev.setpoint.domain.driver;

import java.time.Instant;

/** Which way a payload goes. */
public enum Direction {
    UPLINK,
    DOWNLINK;

    /** The port to suppose for a payload that is given without one. */
    public static final int USUAL_PORT = 2;

    public Explanation explain(DeviceDriver driver, Payload payload, Instant now) {
        return this == UPLINK ? driver.explainUplink(payload, now) : driver.explainDownlink(payload);
    }
}
