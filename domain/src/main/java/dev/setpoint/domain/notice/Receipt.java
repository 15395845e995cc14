package dev.setpoint.domain.notice;

import java.time.Duration;
import java.util.List;

/** How an attempt ended. Reasons are sentences for the log, and hold no secret. */
public sealed interface Receipt {
    /** The remark names any recipients who were refused. */
    record Taken(String remark) implements Receipt {}

    /** This message will never be taken, though the next may be. */
    record Refused(String reason) implements Receipt {}

    /** The destination is out of order. The pause is the one that it asked for, or zero. */
    record Unavailable(String reason, Duration pause) implements Receipt {
        public Unavailable(String reason) {
            this(reason, Duration.ZERO);
        }
    }

    /** The mail server works, and asks to try these recipients later. It has dealt with the others. */
    record Deferred(String reason, List<String> recipients) implements Receipt {}
}
