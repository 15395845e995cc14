package dev.setpoint.domain.alarm;

import dev.setpoint.domain.common.Times;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One excursion.
 *
 * @param high whether the value was last above the high limit, and not below the low one
 * @param lastBreachAt the newest report of it
 * @param peak the value furthest beyond the limit, if a report had one
 * @param clearedAt null while it is open
 */
public record Alarm(
        UUID id,
        Watch watch,
        boolean high,
        Instant raisedAt,
        Instant lastBreachAt,
        @Nullable BigDecimal peak,
        @Nullable Instant clearedAt) {

    /** Whether an alarm is over. */
    public enum State {
        OPEN,
        CLEARED
    }

    static Alarm raised(UUID id, Watch watch, Breach breach, @Nullable Instant clearedAt) {
        return new Alarm(id, watch, breach.high(), breach.at(), breach.at(), breach.value(), clearedAt);
    }

    public State state() {
        return clearedAt == null ? State.OPEN : State.CLEARED;
    }

    /** Takes another report of the same excursion, which may be older than those before it. */
    Alarm breached(Breach breach) {
        boolean side = breach.at().isBefore(lastBreachAt) ? high : breach.high();
        BigDecimal known = side == high ? peak : null;
        BigDecimal value = breach.value();
        boolean further =
                value != null && breach.high() == side && (known == null || (value.compareTo(known) > 0) == side);
        return new Alarm(
                id,
                watch,
                side,
                Times.earlier(breach.at(), raisedAt),
                Times.later(breach.at(), lastBreachAt),
                further ? value : known,
                clearedAt);
    }

    Alarm cleared(Instant at) {
        return new Alarm(id, watch, high, raisedAt, lastBreachAt, peak, at);
    }
}
