package dev.setpoint.domain.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RecurrenceTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final Recurrence SUNDAY_NIGHT = new Recurrence(Set.of(DayOfWeek.SUNDAY), LocalTime.of(2, 30));

    @Test
    void aTimeThatTheClocksSkipComesAsTheyJump() {
        assertThat(SUNDAY_NIGHT.firstAfter(Instant.parse("2026-03-28T00:00:00Z"), BERLIN))
                .isEqualTo("2026-03-29T01:00:00Z");
    }

    @Test
    void aTimeThatComesTwiceCountsOnce() {
        Instant first = SUNDAY_NIGHT.firstAfter(Instant.parse("2026-10-24T00:00:00Z"), BERLIN);

        assertThat(first).isEqualTo("2026-10-25T00:30:00Z");
        assertThat(SUNDAY_NIGHT.firstAfter(first, BERLIN)).isEqualTo("2026-11-01T01:30:00Z");
    }

    @Test
    void theShortestGapWrapsRoundTheWeek() {
        assertThat(SUNDAY_NIGHT.shortestGap()).hasDays(7);
        assertThat(new Recurrence(Set.of(DayOfWeek.MONDAY, DayOfWeek.SATURDAY), LocalTime.NOON).shortestGap())
                .hasDays(2);
    }

    @Test
    void aYearHasOneRunOnEachChosenDay() {
        Random random = new Random(6);
        LocalDate newYear = LocalDate.of(2026, 1, 1);
        for (int hour = 0; hour < 24; hour++) {
            Recurrence recurrence = new Recurrence(
                    EnumSet.of(DayOfWeek.SUNDAY, DayOfWeek.of(random.nextInt(1, 8))),
                    LocalTime.of(hour, random.nextInt(60)));
            Instant at = newYear.atStartOfDay(BERLIN).toInstant().minusMillis(1);
            for (LocalDate day : newYear.datesUntil(newYear.plusYears(1))
                    .filter(date -> recurrence.days().contains(date.getDayOfWeek()))
                    .toList()) {
                at = recurrence.firstAfter(at, BERLIN);

                assertThat(LocalDate.ofInstant(at, BERLIN)).isEqualTo(day);
                assertThat(recurrence.lastBy(at.plus(Duration.ofHours(random.nextInt(22))), BERLIN))
                        .isEqualTo(at);
            }
        }
    }
}
