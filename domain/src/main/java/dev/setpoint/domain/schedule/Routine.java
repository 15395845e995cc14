package dev.setpoint.domain.schedule;

import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.timing.Recurrence;
import dev.setpoint.domain.timing.WeeklySpan;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a schedule does, and when.
 *
 * @param name empty to name it after what it does
 * @param selector is resolved anew for each run
 * @param change settings or an action
 * @param lasts how long after its time a run's settings are rolled back; null to leave them
 * @param windows in the tenant's zone; none for any time
 * @param endsAt no run starts from this time on; null for never
 */
public record Routine(
        String name,
        Selector selector,
        Change change,
        Recurrence recurrence,
        @Nullable Duration lasts,
        List<WeeklySpan> windows,
        @Nullable Instant endsAt) {
    public Routine {
        windows = List.copyOf(windows);
    }

    /** Returns the first run after a time, if there is one. */
    Optional<Instant> runAfter(Instant time, ZoneId zone) {
        return Optional.of(recurrence.firstAfter(time, zone)).filter(run -> endsAt == null || run.isBefore(endsAt));
    }

    /** Goes by the clock on the wall, so that a weekend ends at the same hour when the clocks change within it. */
    Optional<Instant> undoOf(Instant run, ZoneId zone) {
        return Optional.ofNullable(lasts)
                .map(length -> LocalDateTime.ofInstant(run, zone)
                        .plus(length)
                        .atZone(zone)
                        .toInstant());
    }

    public String inWords(Drivers drivers) {
        return change.inWords(drivers) + ", " + recurrence.inWords();
    }
}
