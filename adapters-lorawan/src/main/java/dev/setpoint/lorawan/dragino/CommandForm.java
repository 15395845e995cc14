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
        List<Slot> slots,
        @Nullable String withheld) {
    static CommandForm of(String code, String name, Versions firmware, Slot... slots) {
        return new CommandForm(code, name, firmware, List.of(slots), null);
    }

    /** Finds the form with the longest code that fits. */
    static Optional<CommandForm> find(List<CommandForm> forms, Octets bytes) {
        return forms.stream()
                .filter(form -> bytes.is(form.code(), form.slotBytes()))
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
                                Words.count(form.codeBytes() + form.slotBytes(), "byte"),
                                bytes.length()))
                .orElse("This model is not known to have such a command.");
    }

    CommandForm withheldBecause(String why) {
        return new CommandForm(code, name, firmware, slots, why);
    }

    List<Explanation.Part> parts(Octets bytes) {
        Layout layout = new Layout(bytes).add(codeBytes(), "Command", unused -> name);
        slots.forEach(layout::add);
        return layout.parts();
    }

    /** Lists why these bytes must not be sent. */
    List<String> objections(Octets bytes) {
        List<String> objections = new ArrayList<>(Stream.ofNullable(withheld).toList());
        int offset = codeBytes();
        for (Slot slot : slots) {
            Octets value = bytes.slice(offset, offset + slot.length());
            if (!slot.valid().test(value)) {
                objections.add(
                        slot.name() + " is out of range: " + slot.meaning().apply(value) + ".");
            }
            offset += slot.length();
        }
        return objections;
    }

    private int codeBytes() {
        return code.length() / 2;
    }

    private int slotBytes() {
        return slots.stream().mapToInt(Slot::length).sum();
    }
}
