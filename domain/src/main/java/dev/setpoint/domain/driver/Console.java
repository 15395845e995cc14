package dev.setpoint.domain.driver;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A model's serial console. */
public interface Console {
    /** Lists what only a cable can set safely. Each is optional. */
    List<FieldSpec> extras();

    /** Writes the commands for valid values. It leaves out, with the reason, what the firmware may lack. */
    Script script(Map<SettingKey, SettingValue> settings, SettingValue extras, Firmware firmware);

    /** Reads what a terminal showed. It never throws, and nothing that it returns holds a key or a password. */
    Transcript read(String text, Instant at);

    /**
     * Commands to type, in order.
     *
     * @param instructions how to connect and begin
     */
    record Script(String instructions, List<Line> lines, List<String> leftOut, List<String> warnings) {
        public String text() {
            return lines.stream().map(line -> line.command() + "\n").collect(joining());
        }

        @Override
        public String toString() {
            return "Script[it may hold a password]";
        }
    }

    /** One command, and what it is for. */
    record Line(String command, String purpose) {}

    /**
     * What a terminal's text tells.
     *
     * @param ids every device id that it names, in upper case
     * @param secrets how many lines were discarded because they held a key or a password
     * @param assumptions what was taken for granted in reading it
     */
    record Transcript(
            Set<String> ids, List<Finding> findings, List<Unread> unread, int secrets, List<String> assumptions) {
        public <F extends Finding> List<F> all(Class<F> kind) {
            return findings.stream().filter(kind::isInstance).map(kind::cast).toList();
        }
    }

    /** A line that told nothing, counted from 1. Whatever in its text could be a secret is masked. */
    record Unread(int line, String text, String why) {}
}
