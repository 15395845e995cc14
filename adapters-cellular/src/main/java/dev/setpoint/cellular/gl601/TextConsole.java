package dev.setpoint.cellular.gl601;

import dev.setpoint.cellular.wire.Command;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.driver.Conflict;
import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.line.Line;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The same commands as on the line, for sending by SMS or cable. */
final class TextConsole implements Console {
    static final FieldSpec.Typed PASSWORD = new FieldSpec.Typed(
            "password",
            "Device password",
            "[A-Za-z0-9_#-]{8,16}",
            "Use 8 to 16 letters, digits or the signs - _ #.",
            true);

    private static final String PLACEHOLDER = "<password>";
    private static final String INSTRUCTIONS =
            "Send each line as an SMS to the device's number, or over its serial cable, and wait for"
                    + " the reply before the next. A reply goes back by the route that its command came by, so Setpoint does not see it."
                    + " Paste the +QRY lines here: one for ITMP, and all ten for ETH.";

    @Override
    public List<FieldSpec> extras() {
        return List.of(PASSWORD);
    }

    @Override
    public Script script(Map<SettingKey, SettingValue> settings, SettingValue extras, Firmware firmware) {
        Optional<String> given = extras.option(PASSWORD.name()).filter(text -> text.matches(PASSWORD.form()));
        Secret password = new Secret(given.orElse(PLACEHOLDER));
        List<String> leftOut = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (Command command : commands(sendable(settings, leftOut))) {
            lines.add(new Line(
                    command.filledIn(password, lines.size() + 1).value(),
                    Explanations.purpose(command).orElseThrow()));
        }
        List<String> warnings = given.isPresent()
                ? List.of()
                : List.of("Replace " + PLACEHOLDER
                        + " in every line with the device's password, or add it to the script.");
        return new Script(INSTRUCTIONS, lines, leftOut, warnings);
    }

    @Override
    public Transcript read(String text, Instant at) {
        return new Paste(at).read(text);
    }

    private static Map<SettingKey, SettingValue> sendable(
            Map<SettingKey, SettingValue> settings, List<String> leftOut) {
        Map<SettingKey, SettingValue> sendable = new HashMap<>();
        settings.forEach((key, value) -> {
            if (Settings.isValid(key, value)) {
                sendable.put(key, value);
            } else {
                leftOut.add(label(key) + ": The GL601 cannot hold this.");
            }
        });
        for (Conflict conflict : Settings.conflicts(sendable)) {
            sendable.remove(conflict.dependent());
            leftOut.add(label(conflict.dependent()) + ": " + conflict.reason());
        }
        return sendable;
    }

    private static List<Command> commands(Map<SettingKey, SettingValue> settings) {
        List<Command> commands = new ArrayList<>();
        Optional.ofNullable(settings.get(Settings.INTERNAL_ALARM))
                .map(SetCommands::forInternalAlarm)
                .ifPresent(commands::add);
        Slot.ALL.stream()
                .filter(slot -> slot.keys().stream().anyMatch(settings::containsKey))
                .forEach(slot -> commands.add(SetCommands.forSlot(slot, settings, Map.of())));
        commands.add(Command.READ_INTERNAL_ALARM);
        commands.add(Command.READ_SLOTS);
        return commands;
    }

    private static String label(SettingKey key) {
        return Settings.spec(key).map(SettingSpec::label).orElse(key.value());
    }
}
