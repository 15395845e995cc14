package dev.setpoint.cellular.tcp;

import java.time.Duration;

/**
 * What a listener puts up with.
 *
 * @param unadmitted how many of the connections may not have named a known device yet
 * @param admissionTime how long a connection has to do so
 * @param idleTime how long a device may send no frame
 * @param replyTime how long a device has to reply to one variant of a command
 * @param framesPerMinute how many frames are read from one connection; the rest wait
 */
public record ListenerLimits(
        int connections,
        int unadmitted,
        Duration admissionTime,
        Duration idleTime,
        Duration replyTime,
        int framesPerMinute) {
    /** The idle time is just past the longest heartbeat interval, 99 minutes. */
    public static final ListenerLimits USUAL = new ListenerLimits(
            10_000, 1_000, Duration.ofSeconds(30), Duration.ofMinutes(100), Duration.ofSeconds(20), 1_200);
}
