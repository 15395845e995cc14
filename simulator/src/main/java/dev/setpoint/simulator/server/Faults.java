package dev.setpoint.simulator.server;

import dev.setpoint.simulator.chance.Mishap;

/** What can go wrong on every network server; at first nothing does. Thread-safe. */
public interface Faults {

    /** An event is never posted. */
    Mishap eventLoss();

    /** An event is posted twice. */
    Mishap eventDoubling();

    /** An event is posted 1 to 45 simulated minutes late, so that later ones overtake it. */
    Mishap eventDelay();

    /** A push gets 429 with {@code Retry-After: 30}, or The Things Stack's own headers. Nothing is queued. */
    Mishap rateLimited();

    /** A push gets 500, or gRPC status 13. Nothing is queued. */
    Mishap failsBeforeQueueing();

    /** A push is queued, and then the connection drops. */
    Mishap failsAfterQueueing();

    /** Runs when the next push has queued its item and not yet answered. No lock is held, so it may advance time. */
    void beforePushReply(Runnable once);
}
