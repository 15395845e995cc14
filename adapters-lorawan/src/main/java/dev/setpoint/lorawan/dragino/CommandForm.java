package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.firmware.Versions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One downlink: the bytes that it starts with, and the fields that follow. Firmware drops any other length.
 *
 * @param withheld why it is never sent, although it can be explained
 */
record CommandForm(
        String code,
        String name,
        Versions firmware,
        List<WireField> fields,
        @Nullable String withheld) {
    static CommandForm of(String code, String name, Versions firmware, WireField... fields) {
        return new CommandForm(code, name, firmware, List.of(fields), null);
    }

    /** Finds the form with the longest code that fits. */
    static Optional<CommandForm> find(List<CommandForm> forms, Octets bytes) {
        return forms.stream()
                .filter(form -> bytes.is(form.code(), form.fieldBytes()))
                .max(Comparator.comparing(form -> form.code().length()));
    }

    static String whyNone(List<CommandForm> forms, Octets bytes) {
        return forms.stream()
                .filter(form -> bytes.hex().startsWith(form.code()))
                .max(Comparator.comparing(form -> form.code().length()))
                .map(form -> "The command %s (%s) has %s, and this has %d. Firmware drops any other length."
                        .formatted(
                                form.code(),
                                Fields.inSentence(form.name()),
                                Words.count(form.codeBytes() + form.fieldBytes(), "byte"),
                                bytes.length()))
                .orElse("This model is not known to have such a command.");
    }

    CommandForm withheldBecause(String why) {
        return new CommandForm(code, name, firmware, fields, why);
    }

    List<Explanation.Part> parts(Octets bytes) {
        Layout layout = new Layout(bytes).add(codeBytes(), "Command", unused -> name);
        fields.forEach(layout::add);
        return layout.parts();
    }

    /** Lists why these bytes must not be sent. */
    List<String> objections(Octets bytes) {
        List<String> objections = new ArrayList<>(Stream.ofNullable(withheld).toList());
        int offset = codeBytes();
        for (WireField field : fields) {
            Octets value = bytes.slice(offset, offset + field.length());
            if (!field.valid().test(value)) {
                objections.add(
                        field.name() + " is out of range: " + field.meaning().apply(value) + ".");
            }
            offset += field.length();
        }
        return objections;
    }

    private int codeBytes() {
        return code.length() / 2;
    }

    private int fieldBytes() {
        return fields.stream().mapToInt(WireField::length).sum();
    }
}
