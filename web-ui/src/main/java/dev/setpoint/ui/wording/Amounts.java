package dev.setpoint.ui.wording;

import dev.setpoint.domain.common.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;

/** Counts, measures and lengths of time in words. */
public final class Amounts {
    private Amounts() {}

    public static String number(long count) {
        return String.format(Locale.ENGLISH, "%,d", count);
    }

    /** For nouns and verbs whose plural is not made with an "s". */
    public static String count(long count, String one, String many) {
        return number(count) + " " + (count == 1 ? one : many);
    }

    public static String matching(long devices) {
        return count(devices, "device matches", "devices match");
    }

    public static String measure(BigDecimal value, String unit) {
        return (Words.number(value) + " " + unit).strip();
    }

    /** A length of time that is only an estimate or an age: "45 s", "12 min", "2 h 10 min", "14 h", "3 days". */
    public static String roughly(Duration length) {
        if (length.toMinutes() < 1) {
            return length.toSeconds() + " s";
        }
        if (length.toHours() < 1) {
            return length.toMinutes() + " min";
        }
        if (length.toHours() < 6 && length.toMinutesPart() > 0) {
            return length.toHours() + " h " + length.toMinutesPart() + " min";
        }
        return length.toDays() < 2 ? length.toHours() + " h" : Words.count(length.toDays(), "day");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
