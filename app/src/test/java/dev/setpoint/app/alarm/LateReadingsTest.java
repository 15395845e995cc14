package dev.setpoint.app.alarm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Readings that come late correct the history, and leave the present alone. */
class LateReadingsTest extends WithAlarms {
    @BeforeEach
    void watch() {
        watchFridge(TWO_TO_EIGHT);
    }

    @Test
    void anExcursionWithinAGapIsFoundAfterwardsOnceAndIsNeverOpen() {
        measure(0, 5);
        measure(60, 5);

        for (int twice = 0; twice < 2; twice++) {
            backfill(10, 9);
            backfill(20, 11);
            backfill(40, 5);
        }

        assertThat(history()).containsExactly("10/25/40 11.0 found_afterwards");
    }

    @Test
    void aReadingThatWasOvertakenCountsAsLate() {
        measure(0, 5);
        measure(30, 5);

        report(minute(10), 9);

        assertThat(history()).containsExactly("10/25/30 9.0 found_afterwards");
    }

    @Test
    void aClearedAlarmGetsItsTrueTimesAndPeak() {
        measure(0, 5);
        measure(20, 9);
        measure(60, 5);

        backfill(10, 14);
        backfill(40, 5);

        assertThat(history()).containsExactly("10/35/40 14.0 corrected");
    }

    @Test
    void aPresentAlarmIsWidenedButNotCleared() {
        measure(20, 9);
        runTo(45);

        backfill(10, 14);
        backfill(40, 5);
        assertThat(history()).containsExactly("10/35/- 14.0 corrected");

        measure(50, 5);
        assertThat(history()).containsExactly("10/35/40 14.0 corrected");
    }

    @Test
    void aBreachNewerThanTheLastReadingOpensNothing() {
        measure(0, 5);
        runTo(40);

        backfill(10, 9);
        runTo(45);
        assertThat(history()).isEmpty();

        measure(50, 5);
        assertThat(history()).containsExactly("10/25/50 9.0 found_afterwards");
    }

    @Test
    void anAlarmThatFallsInTwoStaysWithTheExcursionThatLasted() {
        measure(0, 9);
        measure(10, 10);
        measure(40, 5);

        backfill(5, 5);

        assertThat(history()).containsExactly("10/15/40 10.0 corrected");
    }
}
