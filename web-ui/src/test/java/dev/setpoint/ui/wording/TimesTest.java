package dev.setpoint.ui.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimesTest {
    /** Half past midnight on 2 March in Berlin, and still 1 March in UTC. */
    private final Times times =
            new Times(Clock.fixed(Instant.parse("2026-03-01T23:30:00Z"), ZoneOffset.UTC), ZoneId.of("Europe/Berlin"));

    @ParameterizedTest
    @CsvSource({
        "2026-03-01T23:29:01Z, just now",
        "2026-03-01T23:30:20Z, just now",
        "2026-03-01T23:18:00Z, 12 min ago",
        "2026-03-01T21:20:00Z, 2 h 10 min ago",
        "2026-03-01T09:05:00Z, 14 h ago",
        "2026-02-26T20:00:00Z, 3 days ago",
        "2026-03-02T02:30:00Z, in 3 h"
    })
    void tellsAnAge(Instant moment, String words) {
        assertThat(times.relative(moment)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-01T23:10:00Z, today 00:10",
        "2026-03-01T22:50:00Z, yesterday 23:50",
        "2026-03-03T05:00:00Z, tomorrow 06:00",
        "2026-07-01T10:00:00Z, 1 Jul 12:00",
        "2025-12-24T17:00:00Z, 24 Dec 2025 18:00"
    })
    void countsDaysInTheTenantsZone(Instant moment, String words) {
        assertThat(times.at(moment)).isEqualTo(words);
    }
}
