package dev.setpoint.domain.policy;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.timing.WeeklyHours;
import dev.setpoint.domain.timing.WeeklySpan;
import dev.setpoint.domain.vigil.Excursion;
import dev.setpoint.domain.vigil.Sample;
import dev.setpoint.domain.vigil.Watching;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeJudgeTest {
    /** A Monday. */
    private static final Instant START = Instant.parse("2026-03-02T00:00:00Z");

    /** Readings are minute:value. Alarms are since/raised/ended/peak, with a dash while they last. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            on a limit is within it            | 15 | 0 | 0:8 20:2 40:5               | ''
            a short breach raises nothing      | 15 | 0 | 0:9 10:9 14:5               | ''
            one alarm with its peak            | 15 | 0 | 0:9 10:12 20:10 30:5        | 0/15/30/12
            one sample outlasts the delay      | 15 | 0 | 0:9 20:5                    | 0/15/20/9
            or lasts without a second reading  | 15 | 0 | 0:9                         | 0/15/-/9
            back just in time                  | 15 | 0 | 0:9 15:5                    | ''
            the delay starts over              | 15 | 0 | 0:9 10:5 11:9 20:5          | ''
            no delay                           | 0  | 0 | 0:1 5:-3 10:5               | 0/0/10/-3
            the other side is another alarm    | 0  | 0 | 0:9 5:1 10:5                | 0/0/5/9 5/5/10/1
            hysteresis holds an alarm          | 0  | 1 | 0:9 5:7.5 10:8.5 15:7       | 0/0/15/9
            on the low side too                | 0  | 1 | 0:1 5:2.99 10:3             | 0/0/10/1
            but not a breach that is too young | 15 | 1 | 0:9 5:7.5 20:7.5            | ''
            """)
    void limits(String name, int delay, int hysteresis, String readings, String alarms) {
        assertThat(alarms(judge(delay, hysteresis, null, null), readings)).isEqualTo(alarms);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            at the rate is within it             | 0:3 20:4 40:5            | ''
            rising                               | 0:3 20:4.5 40:6 60:6     | 20/20/60/6
            falling                              | 0:7 20:5 40:5            | 20/20/40/5
            a last digit is no rate              | 0:4 1:4.1 2:4 6:4.1      | ''
            a rise past a limit is one excursion | 0:4 20:7 40:9 60:9 600:5 | 20/20/600/9
            """)
    void aRateOfThreeDegreesAnHour(String name, String readings, String alarms) {
        assertThat(alarms(judge(0, 0, new BigDecimal(3), null), readings)).isEqualTo(alarms);
    }

    @Test
    void anAlarmWaitsForTheActiveHoursAndOutlastsThem() {
        var hours = new WeeklyHours(
                ZoneOffset.UTC,
                List.of(new WeeklySpan(Set.of(DayOfWeek.MONDAY), LocalTime.of(1, 0), LocalTime.of(2, 0))));

        assertThat(alarms(judge(15, 0, null, hours), "0:9 30:5 40:10 200:5 210:9 400:5"))
                .isEqualTo("40/60/200/10");
    }

    @Test
    void withoutHysteresisTheAlarmsAreTheRunsOnOneSideThatOutlastTheDelay() {
        Random seeded = new Random(7);
        for (int round = 0; round < 500; round++) {
            int delay = seeded.nextInt(40);
            List<Sample> samples = walk(seeded);
            List<String> expected = new ArrayList<>();
            int first = 0;
            for (int next = 1; next < samples.size(); next++) {
                int side = sideOf(samples.get(first));
                if (sideOf(samples.get(next)) != side) {
                    long since = minuteOf(samples.get(first).at());
                    long end = minuteOf(samples.get(next).at());
                    IntSummaryStatistics run = samples.subList(first, next).stream()
                            .mapToInt(sample -> sample.value().intValue())
                            .summaryStatistics();
                    if (side != 0 && end - since > delay) {
                        expected.add(since + "/" + (since + delay) + "/" + end + "/"
                                + (side > 0 ? run.getMax() : run.getMin()));
                    }
                    first = next;
                }
            }

            assertThat(alarms(judge(delay, 0, null, null), samples))
                    .as("%s", samples)
                    .isEqualTo(String.join(" ", expected));
        }
    }

    @Test
    void theClockBetweenReadingsChangesNothingAndExcursionsNeverOverlap() {
        Random seeded = new Random(8);
        for (int round = 0; round < 500; round++) {
            RangeJudge judge = judge(
                    seeded.nextInt(40),
                    seeded.nextInt(3),
                    seeded.nextBoolean() ? null : BigDecimal.valueOf(1 + seeded.nextInt(20)),
                    null);
            List<Sample> samples = walk(seeded);
            List<Excursion> ended = new ArrayList<>();
            Watching watching = Watching.FRESH;
            for (Sample sample : samples) {
                Excursion present = watching.excursion();
                Instant tick = sample.at().minusSeconds(1 + seeded.nextInt(59));
                watching = judge.take(
                        watching.in(present == null ? null : judge.patience().judge(present, tick)),
                        sample,
                        ended::add);
            }

            assertThat(judge.replay(samples, START).subList(0, ended.size()))
                    .usingRecursiveFieldByFieldElementComparatorIgnoringFields("id")
                    .containsExactlyElementsOf(ended);
            assertThat(ended.stream()
                            .flatMap(each -> Stream.of(each.since(), each.raisedAt(), each.endedAt()))
                            .filter(Objects::nonNull)
                            .toList())
                    .isSorted();
        }
    }

    /** It ends well within the limits. */
    private static List<Sample> walk(Random seeded) {
        List<Sample> samples = new ArrayList<>();
        int minute = 0;
        int value = 5;
        for (int left = 40; left >= 0; left--) {
            minute += 1 + seeded.nextInt(20);
            value = left == 0 ? 5 : Math.max(-3, Math.min(13, value + seeded.nextInt(9) - 4));
            samples.add(new Sample(START.plusSeconds(60L * minute), BigDecimal.valueOf(value)));
        }
        return samples;
    }

    private static int sideOf(Sample sample) {
        int value = sample.value().intValue();
        return (value > 8 ? 1 : 0) - (value < 2 ? 1 : 0);
    }

    private static RangeJudge judge(int delay, int hysteresis, BigDecimal rate, WeeklyHours hours) {
        return new RangeJudge(
                new Limits(
                        Metric.TEMPERATURE, 0, new BigDecimal(2), new BigDecimal(8), new BigDecimal(hysteresis), rate),
                new Patience(Duration.ofMinutes(delay), hours));
    }

    private static String alarms(RangeJudge judge, String readings) {
        return alarms(
                judge,
                Stream.of(readings.split(" "))
                        .map(reading -> reading.split(":", 2))
                        .map(parts ->
                                new Sample(START.plusSeconds(60 * Long.parseLong(parts[0])), new BigDecimal(parts[1])))
                        .toList());
    }

    private static String alarms(RangeJudge judge, List<Sample> samples) {
        return judge.replay(samples, START.plus(Duration.ofDays(1))).stream()
                .filter(Excursion::isRaised)
                .map(each -> minuteOf(each.since()) + "/" + minuteOf(each.raisedAt()) + "/"
                        + (each.endedAt() == null ? "-" : minuteOf(each.endedAt())) + "/" + each.peak())
                .collect(joining(" "));
    }

    private static long minuteOf(Instant at) {
        return Duration.between(START, at).toMinutes();
    }
}
