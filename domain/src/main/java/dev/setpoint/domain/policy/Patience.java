package dev.setpoint.domain.policy;

import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.timing.WeeklyHours;
import dev.setpoint.domain.vigil.Excursion;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** When an excursion has lasted long enough for an alarm. */
public record Patience(Duration delay, @Nullable WeeklyHours activeHours) {
    public static Patience of(Rule rule, ZoneId zone) {
        return new Patience(rule.delay(), WeeklyHours.of("activeHours", zone, rule.activeHours()));
    }

    /** Returns the first moment within the active hours at which the delay is over. */
    public Instant endFor(Excursion excursion) {
        return firstActive(excursion.since().plus(delay));
    }

    /** Returns a time if it is within the active hours, or else when they next begin. */
    public Instant firstActive(Instant from) {
        return activeHours == null
                ? from
                : Times.later(from, activeHours.from(from).start());
    }

    /** Raises an excursion that has lasted until a time, as of the moment at which that fell due. */
    public Excursion judge(Excursion excursion, Instant until) {
        return excursion.isRaised() || endFor(excursion).isAfter(until)
                ? excursion
                : excursion.raised(endFor(excursion));
    }
}
