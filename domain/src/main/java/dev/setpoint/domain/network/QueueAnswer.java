package dev.setpoint.domain.network;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a network server answered about one downlink. Reasons are sentences with the remedy, and hold no secret. */
public sealed interface QueueAnswer {
    /**
     * The downlink is in the queue.
     *
     * @param ticket the server's own id for it, if its events name that and not our reference
     * @param first whether it is known to be next in line
     */
    record Queued(@Nullable String ticket, boolean first) implements QueueAnswer {
        public Queued() {
            this(null, false);
        }
    }

    /** It has been transmitted, and the server awaits its ACK. */
    record Transmitted(String ticket) implements QueueAnswer {}

    /** The server has it or may have it, and will never say what becomes of it. */
    record Untracked() implements QueueAnswer {}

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

    /** No call should be made to the server for a while. */
    sealed interface Outage extends Setback {
        Duration pause();
    }

    /** Nothing was done, and no call will work for a while: a rate limit, a wrong key, a server that is down. */
    record Unavailable(String reason, Duration pause) implements Outage {}

    /** The call may or may not have taken effect, as after a time-out. */
    record Uncertain(String reason, Duration pause) implements Outage {
        public Uncertain(String reason) {
            this(reason, Duration.ofSeconds(15));
        }
    }

    default Optional<String> namedTicket() {
        if (this instanceof Transmitted transmitted) {
            return Optional.of(transmitted.ticket());
        }
        return this instanceof Queued queued ? Optional.ofNullable(queued.ticket()) : Optional.empty();
    }
}
