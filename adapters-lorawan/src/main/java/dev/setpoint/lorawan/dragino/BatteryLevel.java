package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Finding;
import java.util.List;

/**
 * The battery as most frames begin with it.
 *
 * @param grade the device's own class: 0 up to 2.50 V, 1 up to 2.55 V, 2 up to 2.65 V, 3 above
 */
record BatteryLevel(int grade, int millivolts) {
    private static final int GRADE_SHIFT = 14;
    private static final int LOW_MILLIVOLTS = 2600;
    private static final int TOP_OF_GRADE_0 = 2500;

    // Wide bounds around a 3 V cell.
    private static final int LEAST_MILLIVOLTS = 1000;
    private static final int MOST_MILLIVOLTS = 4000;

    /** Dragino's other sensors also send 11 bytes on FPort 2, which begin with a 3.6 V cell and no grade. */
    private static final int SIBLING_MILLIVOLTS = 3400;

    static BatteryLevel inWord(int word) {
        return new BatteryLevel(word >> GRADE_SHIFT, word & 0x3FFF);
    }

    static Finding byMillivolts(int millivolts) {
        return new Finding.Battery(millivolts <= LOW_MILLIVOLTS);
    }

    /** For frames with no voltage. Grade 2 lies on both sides of the limit, and is not called low. */
    static Finding byGradeIn(int word) {
        return new Finding.Battery(word >> GRADE_SHIFT < 2);
    }

    static boolean isPossible(int millivolts) {
        return millivolts >= LEAST_MILLIVOLTS && millivolts <= MOST_MILLIVOLTS;
    }

    boolean isPossible() {
        return isPossible(millivolts) && (grade > 0 || millivolts < SIBLING_MILLIVOLTS);
    }

    /** With grade 0 the word of a possible battery also reads as 10 to 34 °C; with any other, as no temperature. */
    boolean couldBeTemperature() {
        return grade == 0;
    }

    /** Tells whether the word is a battery, where it might be a temperature instead. */
    boolean isPlausible() {
        return isPossible() && (grade > 0 || millivolts <= TOP_OF_GRADE_0);
    }

    Finding finding() {
        return byMillivolts(millivolts);
    }

    String gradeInWords() {
        return List.of("ultra low", "low", "ok", "good").get(grade);
    }

    String inWords() {
        return millivolts + " mV, " + gradeInWords();
    }
}
