package dev.setpoint.persistence.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.gap.Gap;
import dev.setpoint.domain.gap.GapStore;
import dev.setpoint.domain.gap.IntervalChange;
import dev.setpoint.domain.gap.Logbook;
import dev.setpoint.domain.gap.Poll;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.report.Frequency;
import dev.setpoint.domain.report.Mailing;
import dev.setpoint.domain.report.ReportFiles;
import dev.setpoint.domain.report.ReportSchedule;
import dev.setpoint.domain.report.ReportScheduleStore;
import dev.setpoint.domain.report.Scope;
import dev.setpoint.persistence.StoreTest;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportStoresTest extends StoreTest {
    private static final Duration INTERVAL = Duration.ofMinutes(20);

    @Test
    void aLogbookReadsBackIsDueAndGoesWithItsDevice() {
        GapStore gaps = stores.reports().gaps();
        DeviceKey device = add(device(1));
        Reading held = new Reading(
                device,
                0,
                NOW.minusSeconds(9),
                Measurement.EMPTY.with(Metric.TEMPERATURE, new BigDecimal("-4.50")),
                NOW);
        Logbook book = new Logbook(
                List.of(new Gap(NOW.minusSeconds(7200), NOW, INTERVAL, Gap.State.ASKED, 1)),
                Duration.ofSeconds(-37),
                new Poll(
                        uniqueId(),
                        NOW.minusSeconds(8000),
                        NOW.plusSeconds(600),
                        NOW,
                        NOW.plusSeconds(1),
                        true,
                        List.of(held),
                        true),
                NOW);
        List<IntervalChange> changes = List.of(
                new IntervalChange(device, NOW, INTERVAL, Duration.ofHours(1)),
                new IntervalChange(device, NOW.minusSeconds(1), Duration.ofHours(1), INTERVAL));

        write(() -> {
            gaps.save(acme, Map.of(device, Logbook.BLANK));
            gaps.save(acme, Map.of(device, book));
            gaps.addIntervalChanges(acme, changes);
        });

        assertThat(gaps.logbook(acme, device)).isEqualTo(book);
        assertThat(gaps.intervalChanges(acme, device)).isEqualTo(changes);
        assertThat(gaps.logbook(globex, device)).isEqualTo(Logbook.BLANK);
        assertThat(gaps.intervalChanges(globex, device)).isEmpty();
        assertThat(gaps.due(NOW.minusMillis(1), 10)).isEmpty();
        assertThat(gaps.due(NOW, 10)).isEqualTo(Map.of(acme, List.of(device)));
        write(() -> stores.devices().remove(acme, device));
        assertThat(gaps.due(NOW, 10)).isEmpty();
    }

    @Test
    void aScheduleReadsBackForItsTenantAlone() {
        ReportScheduleStore schedules = stores.reports().schedules();
        Scope scope = new Scope(
                "Fridges",
                Selector.ALL,
                List.of(new Limits(
                        Metric.TEMPERATURE, 0, BigDecimal.ONE, new BigDecimal("8.5"), BigDecimal.ZERO, null)));
        ReportSchedule schedule = new ReportSchedule(
                acme,
                uniqueId(),
                new Mailing(
                        scope,
                        Frequency.WEEKLY,
                        LocalTime.NOON,
                        List.of("qa@example.com"),
                        List.of(ReportFiles.Format.CSV)),
                "ana",
                LocalDate.parse("2026-10-19"),
                NOW,
                "Sent");

        write(() -> schedules.save(schedule));
        write(() -> schedules.remove(globex, schedule.id()));

        assertThat(schedules.list(acme)).containsExactly(schedule);
        assertThat(schedules.list(globex)).isEmpty();
        assertThat(call(() -> schedules.lock(globex, schedule.id()))).isEmpty();
        assertThat(schedules.firstDue(NOW.minusMillis(1))).isEmpty();
        assertThat(schedules.firstDue(NOW)).contains(schedule);
    }
}
