package dev.setpoint.cellular.gl601;

import static java.util.stream.Collectors.joining;

import dev.setpoint.cellular.wire.Command;
import dev.setpoint.cellular.wire.Frame;
import dev.setpoint.cellular.wire.Heartbeat;
import dev.setpoint.cellular.wire.Report;
import dev.setpoint.cellular.wire.TextReply;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Explains payloads. One that cannot be parsed is not repeated, since it may hold a password anywhere. */
final class Explanations {
    private Explanations() {}

    static Explanation ofUplink(Payload uplink, Instant receivedAt) {
        Decoded decoded = Uplinks.decode(uplink, Reception.at(receivedAt));
        List<String> warnings = decoded.all(Finding.Warning.class).stream()
                .map(Finding.Warning::text)
                .toList();
        return new Explanation(decoded.understood(), decoded.summary(), parts(Uplinks.frames(uplink)), warnings);
    }

    static Explanation ofDownlink(Payload downlink) {
        Command command = Command.parse(downlink).orElse(null);
        if (command == null) {
            return new Explanation(
                    false,
                    "Not a GL601 command",
                    List.of(),
                    List.of("A command looks like "
                            + Command.READ_INTERNAL_ALARM.masked().text().orElseThrow()));
        }
        Optional<String> purpose = purpose(command);
        return new Explanation(
                purpose.isPresent(),
                purpose.orElse("A command that Setpoint does not send: " + command.word()),
                TextParts.of(command),
                List.of());
    }

    /** Says what a command does, if it is one that Setpoint knows. */
    static Optional<String> purpose(Command command) {
        if (command.query()) {
            return switch (command.word()) {
                case Command.INTERNAL_ALARM -> Optional.of("Read the internal temperature alarm");
                case Command.EXTERNAL_ALARM -> Optional.of("Read all ten slots");
                case Command.TIME -> Optional.of("Read the time zone");
                case Command.CONFIGURATION -> Optional.of("Read the general configuration");
                default -> Optional.empty();
            };
        }
        if (command.changesPassword()) {
            return Optional.of("Change the password");
        }
        if (command.restoresFactorySettings()) {
            return Optional.of("Restore the factory settings");
        }
        if (command.equals(Command.REQUEST_VERSION)) {
            return Optional.of("Ask for the firmware version");
        }
        if (command.sets(Command.OPERATION) && command.fields().get(0).equals("0")) {
            return Optional.of("Ask for data");
        }
        return Optional.of(SetCommands.effects(command).stream()
                        .map(Explanations::inWords)
                        .collect(joining("; ")))
                .filter(effects -> !effects.isEmpty());
    }

    private static String inWords(Effect effect) {
        SettingValue value = effect.value();
        return Settings.spec(effect.key()).orElseThrow().label() + ": "
                + (value == null ? "changed in part" : Settings.describe(effect.key(), value));
    }

    private static List<Explanation.Part> parts(List<Frame> frames) {
        if (frames.isEmpty()) {
            return List.of();
        }
        if (frames.get(0) instanceof Report report) {
            return BinaryParts.of(report);
        }
        return frames.get(0) instanceof Heartbeat heartbeat
                ? BinaryParts.of(heartbeat)
                : TextParts.of(frames.stream().map(TextReply.class::cast).toList());
    }
}
