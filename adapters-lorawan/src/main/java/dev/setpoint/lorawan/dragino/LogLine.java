package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.measurement.Metric;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A record as {@code AT+PLDTA} prints it: a number, the date and time, the Ext mode, millivolts, and named values. */
final class LogLine {
    private static final Pattern FORM = Pattern.compile(
            "(?:\\w{1,8} )?(\\d{4}|\\d{2})[/-](\\d{1,2})[/-](\\d{1,2}) (\\d{1,2}):(\\d{2}):(\\d{2}) (?:\\d{1,2} (\\d{4}) )?(.*)");
    private static final Pattern NAMED =
            Pattern.compile("(\\w+) ?[=:] ?(-?\\d{1,10}(?:\\.\\d{1,3})?|high|low)(?![\\w.]|,\\d)");
    private static final Map<String, Metric> METRICS = Map.of(
            "sht_temp",
            Metric.TEMPERATURE,
            "sht_hum",
            Metric.HUMIDITY,
            "ds_temp",
            Metric.PROBE_TEMPERATURE,
            "tmp_temp",
            Metric.PROBE_TEMPERATURE,
            "s31_temp",
            Metric.PROBE_TEMPERATURE,
            "s31_hum",
            Metric.PROBE_HUMIDITY,
            "illu_lux",
            Metric.ILLUMINANCE,
            "adc_v",
            Metric.INPUT_VOLTAGE,
            "count_times",
            Metric.COUNT,
            "level",
            Metric.CONTACT);

    private LogLine() {}

    static Optional<Finding.Logged> read(String line) {
        Matcher record = FORM.matcher(line.toLowerCase(Locale.ROOT));
        if (!record.matches()) {
            return Optional.empty();
        }
        Quantities values = new Quantities();
        NAMED.matcher(record.group(8))
                .results()
                .forEach(named -> Optional.ofNullable(METRICS.get(named.group(1)))
                        .ifPresent(metric -> values.printed(metric, number(named.group(2)))));
        if (values.isEmpty()) {
            return Optional.empty();
        }
        Optional.ofNullable(record.group(7))
                .ifPresent(millivolts ->
                        values.printed(Metric.BATTERY_VOLTAGE, new BigDecimal(millivolts).movePointLeft(3)));
        return time(record).map(at -> new Finding.Logged(at, values.measurement()));
    }

    private static BigDecimal number(String text) {
        return switch (text) {
            case "high" -> BigDecimal.ONE;
            case "low" -> BigDecimal.ZERO;
            default -> new BigDecimal(text);
        };
    }

    private static Optional<Instant> time(Matcher record) {
        int[] parts = IntStream.rangeClosed(1, 6)
                .map(group -> Integer.parseInt(record.group(group)))
                .toArray();
        int year = parts[0] >= 100 ? parts[0] : parts[0] + (parts[0] < 70 ? 2000 : 1900);
        try {
            return Optional.of(LocalDateTime.of(year, parts[1], parts[2], parts[3], parts[4], parts[5])
                    .toInstant(ZoneOffset.UTC));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
