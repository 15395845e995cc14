package dev.setpoint.domain.vigil;

import dev.setpoint.domain.common.Times;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An unbroken time for which something is wrong.
 *
 * @param side null if no value is involved, as with silence
 * @param raisedAt when it had lasted long enough for an alarm; null until then
 * @param endedAt null while it lasts
 */
public record Excursion(
        UUID id,
        Instant since,
        @Nullable Side side,
        @Nullable BigDecimal peak,
        @Nullable Instant raisedAt,
        @Nullable Instant endedAt) {

    public static Excursion from(Instant since, @Nullable Side side, @Nullable BigDecimal value) {
        return new Excursion(UUID.randomUUID(), since, side, value, null, null);
    }

    public boolean isRaised() {
        return raisedAt != null;
    }

    public Excursion reaching(Side way, BigDecimal value) {
        return new Excursion(id, since, way, way.further(value, peak), raisedAt, endedAt);
    }

    public Excursion startedBy(Instant earlier) {
        return new Excursion(id, Times.earlier(since, earlier), side, peak, raisedAt, endedAt);
    }

    public Excursion raised(Instant at) {
        return new Excursion(id, since, side, peak, at, endedAt);
    }

    /** The clock may have raised it while the reading that ends it was still on its way. */
    public Excursion ended(Instant at) {
        return new Excursion(id, since, side, peak, raisedAt, Times.later(at, raisedAt));
    }

    public boolean touches(Instant from, Instant to) {
        return !since.isAfter(to) && (endedAt == null || !endedAt.isBefore(from));
    }
}
