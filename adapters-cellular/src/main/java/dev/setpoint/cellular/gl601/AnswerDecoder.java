package dev.setpoint.cellular.gl601;

import static java.util.stream.Collectors.joining;

import dev.setpoint.cellular.wire.Answer;
import dev.setpoint.cellular.wire.Command;
import dev.setpoint.cellular.wire.TextReply;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Draws the findings from the answer to a query. Only a complete one proves anything. */
final class AnswerDecoder {
    private AnswerDecoder() {}

    static Decoded decode(Answer answer, Reception reception) {
        String word = answer.first().word();
        if (!answer.isComplete()) {
            String missing = answer.missing().stream().map(String::valueOf).collect(joining(", "));
            return Decoded.unreadable(Text.shortened(
                    "The " + word + " answer lacks " + (answer.missing().size() == 1 ? "frame " : "frames ") + missing
                            + " of " + answer.first().total(),
                    Text.MAX_NAME));
        }
        List<List<String>> rows = answer.parts().stream().map(TextReply::values).toList();
        return switch (word) {
            case Command.INTERNAL_ALARM -> internalAlarm(rows, reception.at());
            case Command.EXTERNAL_ALARM -> slots(rows, reception.at());
            case Command.TIME ->
                ClockOffset.held(reception)
                        .statedBy(rows.get(0))
                        .map(offset -> new Decoded(
                                true,
                                "Clock: " + offset.inWords(),
                                false,
                                List.of(offset.asFinding(Evidence.VERIFIED))))
                        .orElseGet(() -> Decoded.unreadable("The TMA answer has no readable time zone"));
            default -> new Decoded(true, "Answer to " + word, false, List.of());
        };
    }

    /** Lists the settings that a command word reads and writes. */
    static List<SettingKey> settingsOf(String word) {
        return switch (word) {
            case Command.INTERNAL_ALARM -> List.of(Settings.INTERNAL_ALARM);
            case Command.EXTERNAL_ALARM ->
                Slot.ALL.stream().flatMap(slot -> slot.keys().stream()).toList();
            default -> List.of();
        };
    }

    static List<Finding> unclear(String word) {
        return settingsOf(word).stream()
                .<Finding>map(key -> new Finding.Unclear(key, null))
                .toList();
    }

    private static Decoded internalAlarm(List<List<String>> rows, Instant at) {
        if (rows.size() != 1 || rows.get(0).size() != SetCommands.INTERNAL_FIELDS) {
            return new Decoded(
                    false, "The ITMP answer is not one frame of seven fields", false, unclear(Command.INTERNAL_ALARM));
        }
        SettingValue alarm = AlarmLayout.INTERNAL.read(rows.get(0));
        List<Finding> findings = new ArrayList<>(List.of(holds(Settings.INTERNAL_ALARM, alarm)));
        if (AlarmLayout.isOff(alarm)) {
            findings.add(unwatched(Reading.OWN_CHANNEL, Metric.TEMPERATURE, at));
        }
        return new Decoded(
                true,
                Text.shortened("Internal alarm: " + AlarmLayout.INTERNAL.describe(alarm), Text.MAX_NAME),
                false,
                findings);
    }

    private static Decoded slots(List<List<String>> rows, Instant at) {
        Map<Slot, List<String>> bySlot = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> row.size() == SetCommands.SLOT_FIELDS)
                .forEach(row -> Slot.named(row.get(0)).ifPresent(slot -> bySlot.put(slot, row)));
        if (rows.size() != Slot.COUNT || bySlot.size() != Slot.COUNT) {
            return new Decoded(
                    false,
                    "The ETH answer is not ten different slots of fourteen fields",
                    false,
                    unclear(Command.EXTERNAL_ALARM));
        }
        List<Finding> findings = new ArrayList<>();
        bySlot.forEach((slot, row) -> findings.addAll(slot(slot, row, at)));
        long used = rows.stream()
                .map(SensorLayout::read)
                .filter(sensor -> !SensorType.OFF.isModeOf(sensor))
                .count();
        return new Decoded(true, "Slots: " + used + " of " + Slot.COUNT + " in use", false, findings);
    }

    private static List<Finding> slot(Slot slot, List<String> row, Instant at) {
        SettingValue sensor = SensorLayout.read(row);
        SettingValue temperature = AlarmLayout.SLOT_TEMPERATURE.read(row);
        SettingValue humidity = AlarmLayout.SLOT_HUMIDITY.read(row);
        boolean off = SensorType.OFF.isModeOf(sensor);
        List<Finding> findings = new ArrayList<>();
        findings.add(holds(slot.sensor(), sensor));
        findings.add(off ? new Finding.Lacks(slot.temperature()) : holds(slot.temperature(), temperature));
        findings.add(off ? new Finding.Lacks(slot.humidity()) : holds(slot.humidity(), humidity));
        if (off || AlarmLayout.isOff(temperature)) {
            findings.add(unwatched(slot.channel(), Metric.TEMPERATURE, at));
        }
        if (off || AlarmLayout.isOff(humidity) || SensorType.EDDYSTONE.isModeOf(sensor)) {
            findings.add(unwatched(slot.channel(), Metric.HUMIDITY, at));
        }
        return findings;
    }

    private static Finding holds(SettingKey key, SettingValue value) {
        return new Finding.Holds(key, value, Evidence.VERIFIED);
    }

    private static Finding unwatched(int channel, Metric metric, Instant at) {
        return new Finding.Limit(channel, metric, Finding.Limit.State.QUIET, at, null);
    }
}
