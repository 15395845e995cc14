package dev.setpoint.domain.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.device.Selector;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailingTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    @ParameterizedTest
    @CsvSource(textBlock = """
            DAILY,   2026-03-28T04:59:00Z, 2026-03-27, 2026-03-28T05:00:00Z
            DAILY,   2026-03-28T05:00:00Z, 2026-03-28, 2026-03-29T04:00:00Z
            WEEKLY,  2026-03-04T12:00:00Z, 2026-03-02, 2026-03-09T05:00:00Z
            WEEKLY,  2026-03-08T23:30:00Z, 2026-03-02, 2026-03-09T05:00:00Z
            MONTHLY, 2026-01-31T12:00:00Z, 2026-01-01, 2026-02-01T05:00:00Z
            MONTHLY, 2026-12-01T05:00:00Z, 2026-12-01, 2027-01-01T05:00:00Z
            """)
    void aPeriodIsMailedOnTheMorningAfterIt(Frequency frequency, Instant now, LocalDate next, Instant due) {
        Mailing mailing = new Mailing(
                new Scope("", Selector.ALL, List.of()), frequency, Mailing.USUAL_TIME, List.of(), List.of());

        assertThat(mailing.firstNotDue(now, BERLIN)).isEqualTo(next);
        assertThat(mailing.dueFor(next, BERLIN)).isEqualTo(due);
    }
}
