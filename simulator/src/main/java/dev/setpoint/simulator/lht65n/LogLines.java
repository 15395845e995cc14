package dev.setpoint.simulator.lht65n;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Log records as the console prints them. */
final class LogLines {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu/M/d HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private LogLines() {}

    /** Oldest first, each numbered by its place in the log. */
    static List<String> newest(Datalog log, int limit) {
        List<Reading> records = log.newest(limit);
        List<String> lines = new ArrayList<>();
        int number = log.size() - records.size();
        for (Reading reading : records) {
            lines.add(line(++number, reading));
        }
        return lines;
    }

    private static String line(int number, Reading reading) {
        return String.format(
                Locale.ROOT,
                "%04d %s %d %d sht_temp=%s sht_hum=%s%s",
                number,
                TIME.format(Instant.ofEpochSecond(reading.unixTime())),
                reading.ext().code(),
                reading.millivolts(),
                decimal(reading.temperature(), 2),
                decimal(reading.humidity(), 1),
                external(reading));
    }

    private static String external(Reading reading) {
        long value = reading.external();
        return switch (reading.ext()) {
            case NONE -> "";
            case DS18B20, DS18B20_WITH_TIME -> " ds_temp=" + decimal(value, 2);
            case TMP117, TMP117_WITH_TIME -> " tmp_temp=" + decimal(value, 2);
            case SHT31 -> " s31_temp=" + decimal(value, 2) + " s31_hum=" + decimal(reading.probeHumidity(), 1);
            case LIGHT -> " illu_lux=" + value;
            case ADC -> " adc_v=" + decimal(value, 3);
            case COUNTER -> " count_times=" + value;
            case CONTACT -> " level:" + (value == 0 ? "low" : "high") + " status:false";
        };
    }

    private static String decimal(long value, int places) {
        return BigDecimal.valueOf(value, places).toPlainString();
    }
}
