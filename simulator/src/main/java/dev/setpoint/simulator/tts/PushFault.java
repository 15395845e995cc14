package dev.setpoint.simulator.tts;

/** How a push or a replace can go wrong. */
public enum PushFault {
    /** 429 {@code rate_limit_exceeded}; nothing is queued. */
    RATE_LIMITED,
    /** 429 {@code downlink_queue_capacity}; nothing is queued. */
    QUEUE_FULL,
    /** 503; nothing is queued. */
    UNAVAILABLE,
    /** The connection drops, and nothing is queued. */
    DROPPED_BEFORE_QUEUEING,
    /** The downlinks are queued, and then the connection drops. */
    DROPPED_AFTER_QUEUEING,
    /** The downlinks are queued, but the answer waits for a minute of real time. */
    ANSWERED_LATE
}
