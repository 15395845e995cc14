package dev.setpoint.domain.notice;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.domain.timing.WeeklyHours;
import dev.setpoint.domain.timing.WeeklySpan;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a destination hears of an alarm besides the first word, and when it is left in peace.
 *
 * @param quietHours in the tenant's zone. Messages wait until they end
 * @param quietExceptFrom alarms of at least this severity do not wait; null if all do
 */
public record Manners(
        Set<FollowUp> followUps,
        List<WeeklySpan> quietHours,
        @Nullable Severity quietExceptFrom) {
    public static final Manners USUAL = new Manners(EnumSet.allOf(FollowUp.class), List.of(), Severity.CRITICAL);

    public Manners {
        followUps = Collections.unmodifiableSet(new TreeSet<>(followUps));
        quietHours = List.copyOf(quietHours);
    }

    /** News that calls for no action. */
    public enum FollowUp {
        ACKNOWLEDGED,
        CLEARED,
        FOUND_AFTERWARDS
    }

    /** Returns the end of the quiet hours that hold a time, if any do. */
    public Optional<Instant> quietUntil(Instant at, ZoneId zone) {
        return quietHours.isEmpty()
                ? Optional.empty()
                : Optional.of(new WeeklyHours(zone, quietHours).from(at))
                        .filter(stretch -> stretch.contains(at))
                        .map(Stretch::end);
    }

    public List<Severity> heardWhenQuiet() {
        return Stream.of(Severity.values())
                .filter(severity -> quietExceptFrom != null && severity.compareTo(quietExceptFrom) >= 0)
                .toList();
    }

    String inWords() {
        return "follow-ups " + followUps.stream().map(Codes::of).toList()
                + quietHours.stream().map(span -> ", quiet " + span.inWords()).collect(joining())
                + (quietHours.isEmpty() || quietExceptFrom == null ? "" : " except from " + Codes.of(quietExceptFrom));
    }
}
