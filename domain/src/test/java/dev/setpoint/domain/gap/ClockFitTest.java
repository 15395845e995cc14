package dev.setpoint.domain.gap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClockFitTest {
    private static final Instant START = Instant.parse("2026-03-02T00:00:00Z");
    private static final Duration INTERVAL = Duration.ofMinutes(20);

    @Test
    void steadyValuesDoNotPullRecordsOntoStoredReadings() {
        ClockFit fit = new ClockFit(List.of(live(0, 4), live(1, 4), live(2, 4), live(6, 4)), INTERVAL);
        List<Reading> records = List.of(logged(3, 4, 0), logged(4, 4, 0), logged(5, 4, 0));

        assertThat(fit.offset(records, Duration.ZERO)).isEmpty();
        assertThat(fit.admit(records, Duration.ZERO, false)).isEqualTo(records);
    }

    @Test
    void oneValueThatComesAgainIsNoOffset() {
        ClockFit fit = new ClockFit(List.of(live(0, 1), live(1, 2), live(6, 7)), INTERVAL);

        assertThat(fit.offset(List.of(logged(3, 2, 0), logged(4, 5, 0)), Duration.ZERO))
                .isEmpty();
    }

    @Test
    void aClockThatIsSetRightWithinTheLogDoublesNothing() {
        ClockFit fit = new ClockFit(List.of(live(0, 1), live(1, 2), live(4, 5)), INTERVAL);
        List<Reading> records = List.of(logged(0, 1, 1237), logged(1, 2, 1237), logged(2, 3, 1237), logged(4, 5, 0));

        Duration offset = fit.offset(records, Duration.ofSeconds(1237)).orElseThrow();

        assertThat(fit.admit(records, offset, true)).containsExactly(logged(2, 3, 0));
    }

    @Test
    void aClockThatHasBeenSetRightIsNoLongerCorrected() {
        ClockFit fit = new ClockFit(List.of(live(0, 1), live(1, 2), live(4, 5)), INTERVAL);

        assertThat(fit.offset(List.of(logged(0, 1, 0), logged(1, 2, 0), logged(2, 3, 0)), INTERVAL))
                .contains(Duration.ZERO);
    }

    @Test
    void steadyAirLosesNoRecordToAClockThatIsAnIntervalBehind() {
        ClockFit fit = new ClockFit(List.of(live(0, 1), live(1, 4), live(5, 5)), INTERVAL);
        List<Reading> records = List.of(
                logged(1, 4, -1200),
                logged(2, 4, -1200),
                logged(3, 4, -1200),
                logged(4, 4, -1200),
                logged(5, 5, -1200));

        assertThat(fit.admit(records, INTERVAL.negated(), true))
                .containsExactly(logged(2, 4, 0), logged(3, 4, 0), logged(4, 4, 0));
    }

    @Test
    void recordsThatDisagreeWithTheLiveReadingsBesideThemAreOfAnotherTime() {
        ClockFit fit = new ClockFit(List.of(live(0, 1), live(3, 4)), INTERVAL);

        assertThat(fit.contradicts(List.of(logged(0, 9, 180), logged(1, 8, 180)), Duration.ZERO))
                .isTrue();
        assertThat(fit.contradicts(List.of(logged(0, 1, 180), logged(1, 8, 180)), Duration.ZERO))
                .isFalse();
    }

    private static Reading live(int slot, int celsius) {
        Instant at = START.plus(INTERVAL.multipliedBy(slot)).plusMillis(400);
        return new Reading(
                new DeviceKey(1), 0, at, of(celsius).with(Metric.BATTERY_VOLTAGE, BigDecimal.valueOf(3)), at);
    }

    private static Reading logged(int slot, int celsius, int secondsAhead) {
        return new Reading(
                new DeviceKey(1),
                0,
                START.plus(INTERVAL.multipliedBy(slot)).plusSeconds(secondsAhead),
                of(celsius),
                START.plus(Duration.ofDays(1)));
    }

    private static Measurement of(int celsius) {
        return Measurement.EMPTY.with(Metric.TEMPERATURE, BigDecimal.valueOf(celsius));
    }
}
