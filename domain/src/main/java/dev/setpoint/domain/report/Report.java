package dev.setpoint.domain.report;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.gap.Completeness;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.domain.vigil.Sample;
import dev.setpoint.domain.vigil.Side;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What some devices measured over a period. Values are in °C, and are shown in the unit.
 *
 * @param selection its devices, in words
 */
public record Report(
        String title,
        Tenant tenant,
        TemperatureUnit unit,
        Stretch period,
        String selection,
        Instant madeAt,
        String madeBy,
        List<Section> sections) {
    public Report {
        sections = List.copyOf(sections);
    }

    /** One device. It has no quantities if it has no readings and no limits apply to it. */
    public record Section(
            DeviceId device, String name, String model, Completeness completeness, List<Quantity> quantities) {}

    /**
     * One quantity on one channel.
     *
     * @param statistics null without a reading in the period
     * @param trace the readings for a chart, thinned out so that the extremes stay; a list for each time between gaps
     */
    public record Quantity(
            int channel,
            Metric metric,
            @Nullable Statistics statistics,
            Completeness completeness,
            List<Verdict> verdicts,
            List<Episode> excursions,
            List<List<Sample>> trace) {
        /** Returns "Probe temperature" or "Slot 3 humidity". */
        public String label() {
            return new Limits(metric, channel, null, null, BigDecimal.ZERO, null).quantityInWords();
        }
    }

    /**
     * How a quantity kept to one set of limits.
     *
     * @param source the name of their policy, or that they were given
     */
    public record Verdict(Limits limits, String source, Duration below, Duration above, int excursions) {
        public Duration outOfRange() {
            return below.plus(above);
        }
    }

    /**
     * An excursion, cut to the period.
     *
     * @param ended false if it lasted beyond the period
     * @param alarm null if it raised none
     */
    public record Episode(
            Stretch stretch,
            boolean ended,
            Side side,
            @Nullable BigDecimal peak,
            String source,
            @Nullable Alarm alarm) {}

    public Stream<Quantity> quantities() {
        return sections.stream().flatMap(section -> section.quantities().stream());
    }

    public long excursions() {
        return quantities().mapToLong(quantity -> quantity.excursions().size()).sum();
    }

    /** Returns "3 devices, 2 excursions, 1 alarm not acknowledged, 1 device with gaps." */
    public String inBrief() {
        long unacknowledged = quantities()
                .flatMap(quantity -> quantity.excursions().stream())
                .flatMap(episode -> Stream.ofNullable(episode.alarm()))
                .filter(alarm -> alarm.acknowledgement() == null)
                .map(Alarm::id)
                .distinct()
                .count();
        long withGaps = sections.stream()
                .filter(section -> Stream.concat(
                                Stream.of(section.completeness()),
                                section.quantities().stream().map(Quantity::completeness))
                        .anyMatch(completeness -> !completeness.gaps().isEmpty()))
                .count();
        return Words.count(sections.size(), "device") + ", " + Words.count(excursions(), "excursion") + ", "
                + Words.count(unacknowledged, "alarm") + " not acknowledged, " + Words.count(withGaps, "device")
                + " with gaps.";
    }

    /** Returns a name for its file, without an ending. */
    public String fileName() {
        ZoneId zone = tenant.timeZone();
        return "report-" + LocalDate.ofInstant(period.start(), zone) + "-to-"
                + LocalDate.ofInstant(period.end().minusMillis(1), zone);
    }
}
