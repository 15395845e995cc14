package dev.setpoint.domain.network;

import java.time.Duration;

/** What a network server answered about one downlink. Reasons are sentences with the remedy, and hold no secret. */
public sealed interface QueueAnswer {
    /** The downlink is in the queue. */
    record Queued() implements QueueAnswer {}

    /** It is not in the queue: it never got there, or it has been transmitted. */
    record Absent() implements QueueAnswer {}

    /** It was in the queue, and has been taken out. */
    record Withdrawn() implements QueueAnswer {}

    /** The device has not joined, so the server takes nothing for it. */
    record NoSession() implements QueueAnswer {}

    /** The call did not do what was asked. */
    sealed interface Setback extends QueueAnswer {
        String reason();
    }

    /** The server will never take these bytes. */
    record Refused(String reason) implements Setback {}

    /** Not for this device at present, as when its queue is full or the server does not know it. */
    record NotNow(String reason) implements Setback {}

    /** Nothing was done, and no call will work for a while: a rate limit, a wrong key, a server that is down. */
    record Unavailable(String reason, Duration pause) implements Setback {}

    /** The call may or may not have taken effect, as after a time-out. */
    record Uncertain(String reason) implements Setback {}
}
