package dev.setpoint.files.pdf;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.report.Report;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A report's values and times, in its tenant's unit and zone. */
record Wording(Report report) {
    static final String NONE = "–";

    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final DateTimeFormatter OFFSET = DateTimeFormatter.ofPattern("xxx", Locale.ROOT);

    /** Adds the offset in the hour that comes twice. */
    String time(Instant at) {
        ZonedDateTime time = at.atZone(report.tenant().timeZone());
        boolean twice = !time.withEarlierOffsetAtOverlap().equals(time.withLaterOffsetAtOverlap());
        return twice ? timeWithOffset(at) : MINUTE.format(time);
    }

    String timeWithOffset(Instant at) {
        ZonedDateTime time = at.atZone(report.tenant().timeZone());
        return MINUTE.format(time) + " (UTC" + OFFSET.format(time) + ")";
    }

    String number(Metric metric, @Nullable BigDecimal stored) {
        return stored == null ? NONE : report.unit().shown(metric, stored).toPlainString();
    }

    String value(Metric metric, @Nullable BigDecimal stored) {
        return stored == null
                ? NONE
                : (number(metric, stored) + " " + report.unit().symbolOf(metric)).strip();
    }

    String heading(Report.Quantity quantity) {
        String symbol = report.unit().symbolOf(quantity.metric());
        return quantity.label() + (symbol.isEmpty() ? "" : ", " + symbol);
    }

    /** Rounds to the minute, unless that would make it nothing. */
    static String duration(Duration duration) {
        if (duration.isZero()) {
            return "none";
        }
        return Words.duration(
                duration.toMinutes() == 0
                        ? Duration.ofSeconds(Math.max(1, duration.toSeconds()))
                        : Duration.ofMinutes(duration.plusSeconds(30).toMinutes()));
    }

    static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
