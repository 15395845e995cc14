package dev.setpoint.domain.tenant;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For how many days a tenant's history is kept.
 *
 * @param readingDays null for no end
 * @param frameDays null for as long as readings
 * @param commandDays of finished commands; null for as long as readings
 * @param summaryDays of the hourly summaries that readings leave behind; null for no end
 */
public record Retention(
        @Nullable Integer readingDays,
        @Nullable Integer frameDays,
        @Nullable Integer commandDays,
        @Nullable Integer summaryDays) {
    public static final Retention WITHOUT_END = new Retention(null, null, null, null);

    private static final int LONGEST_DAYS = 36_500;

    /** The parts of a device's history. */
    public enum Part {
        READINGS,
        FRAMES,
        COMMANDS,
        SUMMARIES
    }

    public Retention {
        Quotas.requireWithin("retentionDays", readingDays, 1, LONGEST_DAYS);
        Quotas.requireWithin("frameRetentionDays", frameDays, 1, LONGEST_DAYS);
        Quotas.requireWithin("commandRetentionDays", commandDays, 1, LONGEST_DAYS);
        Quotas.requireWithin("summaryRetentionDays", summaryDays, 1, LONGEST_DAYS);
        if (summaryDays != null && (readingDays == null || summaryDays < readingDays)) {
            throw Problem.invalid(
                    "summaryRetentionDays",
                    "Summaries stand in for older readings. Keep them at least as long as those, or give no limit.");
        }
    }

    /** Returns the time before which none of a part is kept, if there is one. */
    public Optional<Instant> horizon(Part part, Instant now) {
        return days(part).map(days -> now.minus(Duration.ofDays(days)));
    }

    public String inWords() {
        return equals(WITHOUT_END)
                ? "history without end"
                : Stream.of(Part.values())
                        .map(part -> Codes.of(part)
                                + days(part)
                                        .map(days -> " for " + Words.count(days, "day"))
                                        .orElse(" without end"))
                        .collect(Collectors.joining(", "));
    }

    private Optional<Integer> days(Part part) {
        return Optional.ofNullable(
                switch (part) {
                    case READINGS -> readingDays;
                    case FRAMES -> frameDays == null ? readingDays : frameDays;
                    case COMMANDS -> commandDays == null ? readingDays : commandDays;
                    case SUMMARIES -> summaryDays;
                });
    }
}
