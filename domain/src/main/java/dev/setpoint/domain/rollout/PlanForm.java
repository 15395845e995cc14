package dev.setpoint.domain.rollout;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.timing.Terms;
import dev.setpoint.domain.timing.WeeklyHours;
import dev.setpoint.domain.timing.WeeklySpan;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When and how a change is to go out, as an operator enters it.
 *
 * @param startAt null, or a time that has passed, to start at once
 * @param staging null for one wave that never halts
 * @param windows in the tenant's zone; none for any time
 * @param expiresAt when to take back what has not arrived; null for never
 * @param minFirmware each device waits until it runs at least this
 */
public record PlanForm(
        @Nullable Instant startAt,
        @Nullable Staging staging,
        List<WeeklySpan> windows,
        @Nullable Instant expiresAt,
        @Nullable Version minFirmware) {
    public static final PlanForm AT_ONCE = startingAt(null);

    private static final Duration HORIZON = Duration.ofDays(5 * 365);

    public PlanForm {
        windows = List.copyOf(windows);
    }

    public static PlanForm startingAt(@Nullable Instant startAt) {
        return new PlanForm(startAt, null, List.of(), null, null);
    }

    Plan checked(ZoneId zone, Instant now) {
        Instant start = withinHorizon("startAt", Times.later(now, startAt), now);
        Instant expiry = expiresAt == null ? null : withinHorizon("expiresAt", expiresAt, now);
        if (expiry != null && !expiry.isAfter(start)) {
            throw Problem.invalid("expiresAt", "Give a time after the start.");
        }
        WeeklyHours hours = WeeklyHours.of("windows", zone, windows);
        if (hours != null && expiry != null && !hours.from(start).start().isBefore(expiry)) {
            throw Problem.invalid("expiresAt", "No maintenance window opens before this time.");
        }
        return new Plan(start, staging, new Terms(Terms.Brake.OFF, hours, minFirmware), expiry);
    }

    /** Returns a time as it is stored, or refuses one that is too far ahead. */
    public static Instant withinHorizon(String field, Instant time, Instant now) {
        if (time.isAfter(now.plus(HORIZON))) {
            throw Problem.invalid(field, "Give a time within the next five years.");
        }
        return time.truncatedTo(ChronoUnit.MILLIS);
    }
}
