package dev.setpoint.simulator.control;

import dev.setpoint.simulator.lht65n.Alarm;
import dev.setpoint.simulator.lht65n.BuiltInLimits;
import dev.setpoint.simulator.lht65n.Settings;
import java.math.BigDecimal;

/** A device's settings in plain words. */
final class SettingsText {
    private SettingsText() {}

    static String interval(Settings settings) {
        return every(settings.interval().toSeconds());
    }

    static String ext(Settings settings) {
        String probe =
                switch (settings.ext()) {
                    case NONE -> "no probe";
                    case DS18B20 -> "DS18B20";
                    case TMP117 -> "TMP117";
                    case CONTACT -> "contact";
                    case LIGHT -> "light";
                    case ADC -> "ADC";
                    case COUNTER -> "counter";
                    case DS18B20_WITH_TIME -> "DS18B20 with time";
                    case TMP117_WITH_TIME -> "TMP117 with time";
                    case SHT31 -> "SHT31";
                };
        return "Ext " + settings.ext().code() + " (" + probe + ")";
    }

    static String alarm(Settings settings) {
        Alarm alarm = settings.alarm();
        if (alarm instanceof Alarm.BuiltIn) {
            BuiltInLimits limits = settings.builtInLimits();
            return "built-in alarm outside %s to %s °C, checked %s"
                    .formatted(limits.lowDegrees(), limits.highDegrees(), every(60L * limits.checkMinutes()));
        }
        if (alarm instanceof Alarm.ProbeLimits limits) {
            return "probe alarm outside %s to %s °C, checked %s"
                    .formatted(
                            degrees(limits.lowHundredths()),
                            degrees(limits.highHundredths()),
                            every(limits.sampleSeconds()));
        }
        if (alarm instanceof Alarm.ProbeChange change) {
            return "probe alarm on a change of %s °C, checked %s"
                    .formatted(change.degrees(), every(change.sampleSeconds()));
        }
        if (alarm instanceof Alarm.MultiSample multi) {
            String limits = "alarm outside %s to %s °C".formatted(multi.lowDegrees(), multi.highDegrees());
            return "%s samples per uplink, one %s, %s"
                    .formatted(multi.samples(), every(multi.sampleSeconds()), multi.alarmOn() ? limits : "alarm off");
        }
        return "alarm off";
    }

    private static String every(long seconds) {
        return seconds % 60 == 0 ? "every " + seconds / 60 + " min" : "every " + seconds + " s";
    }

    private static String degrees(int hundredths) {
        return BigDecimal.valueOf(hundredths, 2).stripTrailingZeros().toPlainString();
    }
}
