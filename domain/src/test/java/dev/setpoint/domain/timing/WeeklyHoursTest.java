package dev.setpoint.domain.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeeklyHoursTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    @ParameterizedTest
    @CsvSource(textBlock = """
            # day,    from,  to,    asked at,         opens,            closes (all three in UTC)
            FRIDAY,   22:00, 04:00, 2026-03-07T01:00, 2026-03-06T21:00, 2026-03-07T03:00
            FRIDAY,   22:00, 04:00, 2026-03-07T03:00, 2026-03-13T21:00, 2026-03-14T03:00
            MONDAY,   00:00, 00:00, 2026-03-02T12:00, 2026-03-01T23:00, 2026-03-02T23:00
            # The clocks jump from 02:00 to 03:00
            SATURDAY, 22:00, 04:00, 2026-03-28T12:00, 2026-03-28T21:00, 2026-03-29T02:00
            SUNDAY,   02:30, 04:00, 2026-03-28T12:00, 2026-03-29T01:00, 2026-03-29T02:00
            SUNDAY,   01:00, 02:30, 2026-03-28T12:00, 2026-03-29T00:00, 2026-03-29T01:00
            SUNDAY,   02:00, 03:00, 2026-03-22T12:00, 2026-04-05T00:00, 2026-04-05T01:00
            # They go back from 03:00 to 02:00
            SATURDAY, 22:00, 04:00, 2026-10-24T12:00, 2026-10-24T20:00, 2026-10-25T03:00
            SUNDAY,   02:15, 02:45, 2026-10-24T12:00, 2026-10-25T00:15, 2026-10-25T01:45
            """)
    void aWindowKeepsToTheWallClock(
            DayOfWeek day,
            LocalTime from,
            LocalTime to,
            LocalDateTime asked,
            LocalDateTime opens,
            LocalDateTime closes) {
        WeeklyHours hours = new WeeklyHours(BERLIN, List.of(new WeeklySpan(Set.of(day), from, to)));

        assertThat(hours.from(utc(asked))).isEqualTo(new Stretch(utc(opens), utc(closes)));
    }

    @Test
    void spansThatTouchAreOneAndOnlyOpenTimeCounts() {
        WeeklyHours weekend = new WeeklyHours(
                ZoneOffset.UTC,
                List.of(new WeeklySpan(
                        Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY), LocalTime.MIDNIGHT, LocalTime.MIDNIGHT)));
        Instant friday = Instant.parse("2026-03-06T12:00:00Z");

        assertThat(weekend.from(friday).length()).hasHours(48);
        assertThat(weekend.afterOpenFor(friday, Duration.ofHours(50))).isEqualTo("2026-03-14T02:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Europe/Berlin", "America/Santiago", "Australia/Lord_Howe", "Asia/Kathmandu"})
    void anyHoursAreOpenWhenTheWallClockSaysSo(ZoneId zone) {
        Random random = new Random(6);
        for (int round = 0; round < 2000; round++) {
            List<WeeklySpan> spans = Stream.generate(() -> anySpan(random))
                    .limit(1 + random.nextInt(3))
                    .toList();
            WeeklyHours hours = new WeeklyHours(zone, spans);
            Instant at = nearAChangeOfTheClocks(zone, random);
            LocalDateTime wall = LocalDateTime.ofInstant(at, zone);
            Stretch stretch = hours.from(at);

            assertThat(stretch.end()).isAfter(at);
            assertThat(hours.contains(stretch.end().minusMillis(1))).isTrue();
            // In the hour that comes twice, a window stays open between its two passes.
            boolean shown = spans.stream().anyMatch(span -> shows(span, wall));
            if (shown || zone.getRules().getValidOffsets(wall).size() == 1) {
                assertThat(hours.contains(at))
                        .as("%s at %s", hours.inWords(), wall)
                        .isEqualTo(shown);
            }
        }
    }

    private static Instant nearAChangeOfTheClocks(ZoneId zone, Random random) {
        Instant someDay = Instant.parse("2026-01-01T00:00:00Z").plus(Duration.ofDays(random.nextInt(365)));
        return Optional.ofNullable(zone.getRules().nextTransition(someDay))
                .map(ZoneOffsetTransition::getInstant)
                .orElse(someDay)
                .plus(Duration.ofMinutes(random.nextInt(-1800, 1800)));
    }

    private static WeeklySpan anySpan(Random random) {
        return new WeeklySpan(
                EnumSet.of(DayOfWeek.of(random.nextInt(1, 8)), DayOfWeek.of(random.nextInt(6, 8))),
                anyTime(random),
                anyTime(random));
    }

    private static LocalTime anyTime(Random random) {
        return LocalTime.MIDNIGHT.plusMinutes(15L * random.nextInt(96));
    }

    private static boolean shows(WeeklySpan span, LocalDateTime wall) {
        boolean opened =
                span.days().contains(wall.getDayOfWeek()) && !wall.toLocalTime().isBefore(span.from());
        boolean beforeClosing = wall.toLocalTime().isBefore(span.to());
        return span.to().isAfter(span.from())
                ? opened && beforeClosing
                : opened
                        || (beforeClosing
                                && span.days().contains(wall.getDayOfWeek().minus(1)));
    }

    private static Instant utc(LocalDateTime time) {
        return time.toInstant(ZoneOffset.UTC);
    }
}
