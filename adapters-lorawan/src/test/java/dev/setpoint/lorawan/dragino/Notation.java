package dev.setpoint.lorawan.dragino;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Settings, firmware and findings as short text, so that a test case fits on a line. */
final class Notation {
    static final Instant NOW = Instant.parse("2026-03-02T08:00:00Z");
    static final Drivers DRIVERS = new Drivers(Dragino.drivers());
    static final DeviceDriver DRIVER = DRIVERS.of("LHT65N");

    private Notation() {}

    /** Reads "600" or "probe low=-25 high=-15". */
    static SettingValue value(String text) {
        List<String> words = List.of(text.split(" ", -1));
        if (text.matches("-?[\\d.]+|true|false")) {
            return new SettingValue(Map.of(SettingValue.SCALAR, field(text)));
        }
        SettingValue value = SettingValue.ofMode(words.get(0));
        for (String word : words.subList(1, words.size())) {
            String[] pair = word.split("=", 2);
            value = value.with(pair[0], field(pair[1]));
        }
        return value;
    }

    /** Reads "setCounter count=60". */
    static Action action(String text) {
        Map<String, FieldValue> fields = new HashMap<>(value(text).fields());
        return new Action(fields.remove(SettingValue.MODE).toString(), new SettingValue(fields));
    }

    static SettingValue valid(String key, String text) {
        return DRIVER.setting(new SettingKey(key)).orElseThrow().validate(value(text));
    }

    /** Reads "?", "1.3.0+" or "1.3.0". */
    static Firmware firmware(String text) {
        if (text.equals("?")) {
            return new Firmware.Unknown();
        }
        return text.endsWith("+")
                ? new Firmware.AtLeast(Version.parse(text.replace("+", "")), NOW)
                : new Firmware.Exact(Version.parse(text), Firmware.Source.REPORTED, NOW);
    }

    static Decoded decode(int port, String hex) {
        return DRIVER.decode(new Payload(port, hex.replace(" ", "")), Reception.at(NOW));
    }

    static String text(SettingValue value) {
        String fields = value.fields().entrySet().stream()
                .filter(field -> !field.getKey().equals(SettingValue.MODE))
                .map(field -> " " + (field.getKey().equals(SettingValue.SCALAR) ? field.getValue() : field))
                .collect(joining());
        return (value.mode().orElse("") + fields).strip();
    }

    static String text(Decoded decoded) {
        return text(decoded.findings());
    }

    static String text(List<Finding> findings) {
        return findings.stream().map(Notation::text).collect(joining("; "));
    }

    private static String text(Finding finding) {
        if (finding instanceof Finding.Live live) {
            return text(live.measurement());
        } else if (finding instanceof Finding.Logged logged) {
            return logged.at() + " " + text(logged.measurement());
        } else if (finding instanceof Finding.Battery battery) {
            return battery.low() ? "low" : "ok";
        } else if (finding instanceof Finding.Holds holds) {
            return holds.key() + " " + text(holds.value()) + " " + holds.evidence();
        } else if (finding instanceof Finding.RunsAtLeast atLeast) {
            return atLeast.floor() + "+";
        } else if (finding instanceof Finding.Unclear unclear) {
            return unclear.key() + " ?";
        } else if (finding instanceof Finding.Runs runs) {
            return runs.version().toString();
        }
        return finding instanceof Finding.OtherModel other
                ? other.name()
                : finding.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    private static String text(Measurement measurement) {
        return measurement.values().entrySet().stream()
                .map(value -> symbol(value.getKey()) + "=" + value.getValue())
                .collect(joining(" "));
    }

    private static String symbol(Metric metric) {
        return switch (metric) {
            case TEMPERATURE -> "T";
            case HUMIDITY -> "H";
            case PROBE_TEMPERATURE -> "pT";
            case PROBE_HUMIDITY -> "pH";
            case BATTERY_VOLTAGE -> "V";
            default -> metric.field();
        };
    }

    private static FieldValue field(String text) {
        if (text.equals("true") || text.equals("false")) {
            return FieldValue.of(Boolean.parseBoolean(text));
        }
        return text.matches("-?[\\d.]+") ? FieldValue.of(new BigDecimal(text)) : FieldValue.of(text);
    }
}
