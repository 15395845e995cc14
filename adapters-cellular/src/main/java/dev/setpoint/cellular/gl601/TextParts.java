package dev.setpoint.cellular.gl601;

import dev.setpoint.cellular.wire.Command;
import dev.setpoint.cellular.wire.TextReply;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.setting.FieldSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Names the fields of commands and replies. Whatever could be a password is masked, and offsets count the mask. */
final class TextParts {
    private static final int SHORTEST_PASSWORD = 8;
    private static final String MAC = "MAC address";
    private static final List<String> OPERATION_FIELDS =
            List.of("Operation", "Parameters", "Expiry", "Commands to restore");
    private static final List<String> TIME_FIELDS = List.of("Reserved", "Zone in quarter hours", "Daylight saving");
    private static final List<String> NACK_CAUSES =
            List.of("wrong password or values", "unknown command", "not permitted at present");

    private final List<Explanation.Part> parts = new ArrayList<>();
    private int offset;

    private TextParts() {}

    static List<Explanation.Part> of(Command command) {
        TextParts text = new TextParts();
        text.add(
                "AT@" + command.word() + (command.query() ? "?" : "="),
                "Command",
                command.word() + (command.query() ? " query" : ""));
        text.add(Command.PASSWORD_MASK + ",", "Password", "hidden");
        if (command.query()) {
            command.fields().forEach(field -> text.addField("Selector", field, "empty"));
        } else {
            text.addValues(command.word(), command.fields(), "empty: nothing changes");
        }
        text.add("####$", "Sequence number", "chosen as the command is sent");
        return text.parts;
    }

    static List<Explanation.Part> of(List<TextReply> replies) {
        TextParts text = new TextParts();
        replies.forEach(text::addReply);
        return text.parts;
    }

    private void addReply(TextReply reply) {
        String[] all = reply.text().split(",", -1);
        add(all[0] + ",", "Reply", reply.kind() + " to " + reply.word());
        add(all[1] + ",", "IMEI", all[1]);
        add(all[2] + ",", "Device type", reply.origin().isGl601() ? "GL601" : "another model");
        addField("Protocol version", all[3], "empty");
        addField("Custom version", all[4], "empty");
        if (reply.kind() == TextReply.Kind.QRY) {
            add(all[5] + "," + all[6] + ",", "Frame", reply.index() + " of " + reply.total());
            addValues(reply.word(), reply.values(), "empty");
        } else {
            addField("Subject", all[5], "empty");
        }
        if (reply.kind() == TextReply.Kind.NACK) {
            add(all[6] + ",", "Cause", reply.cause() < NACK_CAUSES.size() ? NACK_CAUSES.get(reply.cause()) : "unknown");
        }
        addField("Sequence number", all[all.length - 3], "empty");
        add(reply.time() + ",", "Time", reply.time() + " on the device's clock");
        add(all[all.length - 1], "Frame count", String.valueOf(reply.count()));
    }

    private void addValues(String word, List<String> values, String ifEmpty) {
        for (int position = 0; position < values.size(); position++) {
            String value = values.get(position);
            Optional<String> name = name(word, position);
            // A field of unknown meaning may be a password of any length, such as an APN's.
            addField(
                    name.orElse("Field " + (position + 1)),
                    name.isPresent() || value.isEmpty() ? value : Command.PASSWORD_MASK,
                    ifEmpty);
        }
    }

    private void addField(String name, String value, String ifEmpty) {
        if (value.length() >= SHORTEST_PASSWORD && !(name.equals(MAC) && SensorLayout.isMac(value))) {
            add(Command.PASSWORD_MASK + ",", name, "hidden");
        } else {
            add(value + ",", name, value.isEmpty() ? ifEmpty : value);
        }
    }

    private void add(String text, String name, String meaning) {
        parts.add(new Explanation.Part(offset, Payload.ofText(text).hex(), name, meaning));
        offset += text.length();
    }

    private static Optional<String> name(String word, int position) {
        return switch (word) {
            case Command.INTERNAL_ALARM ->
                name(List.of("Reserved"), position).or(() -> name(AlarmLayout.INTERNAL, position));
            case Command.EXTERNAL_ALARM ->
                name(List.of("Slot", "Sensor type", MAC), position)
                        .or(() -> name(AlarmLayout.SLOT_TEMPERATURE, position))
                        .or(() -> name(AlarmLayout.SLOT_HUMIDITY, position));
            case Command.CONFIGURATION -> name(List.of("New password"), position);
            case Command.OPERATION -> name(OPERATION_FIELDS, position);
            case Command.TIME -> name(TIME_FIELDS, position);
            default -> Optional.empty();
        };
    }

    private static Optional<String> name(List<String> names, int position) {
        return names.stream().skip(position).findFirst();
    }

    private static Optional<String> name(AlarmLayout layout, int position) {
        return layout.columns().stream()
                .filter(column -> column.position() == position)
                .findFirst()
                .map(AlarmLayout.Column::spec)
                .map(spec -> layout.metric().label() + ": " + spec.label().toLowerCase(Locale.ROOT)
                        + (spec instanceof FieldSpec.Numeric number ? " (" + number.unit() + ")" : ""));
    }
}
