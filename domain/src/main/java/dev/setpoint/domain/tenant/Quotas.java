package dev.setpoint.domain.tenant;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a tenant may use. A member that is null sets no limit.
 *
 * @param devices retired ones count too, since their history is kept
 * @param eventsPerMinute on each node
 * @param retentionDays how long readings, frames and finished commands are kept
 */
public record Quotas(
        @Nullable Integer devices,
        @Nullable Integer eventsPerMinute,
        @Nullable Integer retentionDays) {
    public static final Quotas NONE = new Quotas(null, null, null);

    private static final int MOST = 10_000_000;
    private static final int LONGEST_DAYS = 36_500;

    public Quotas {
        requireWithin("devices", devices, 0, MOST);
        requireWithin("eventsPerMinute", eventsPerMinute, 1, MOST);
        requireWithin("retentionDays", retentionDays, 1, LONGEST_DAYS);
    }

    /** Returns the time before which nothing is kept, if there is one. */
    public Optional<Instant> horizon(Instant now) {
        return Optional.ofNullable(retentionDays).map(days -> now.minus(Duration.ofDays(days)));
    }

    public String inWords() {
        return (devices == null ? "any number of devices" : Words.count(devices, "device")) + ", "
                + (eventsPerMinute == null
                        ? "any number of events"
                        : Words.count(eventsPerMinute, "event") + " a minute")
                + ", history " + (retentionDays == null ? "without end" : "for " + Words.count(retentionDays, "day"));
    }

    private static void requireWithin(String field, @Nullable Integer value, int least, int most) {
        if (value != null && (value < least || value > most)) {
            throw Problem.invalid(field, "Give a number from " + least + " to " + most + ", or none for no limit.");
        }
    }
}
