package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Explanation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Names a payload's bytes, from the first on. */
final class Layout {
    private final Octets bytes;
    private final List<Explanation.Part> parts = new ArrayList<>();
    private int offset;

    Layout(Octets bytes) {
        this.bytes = bytes;
    }

    Layout add(WireField field) {
        return add(field.length(), field.name(), field.meaning());
    }

    Layout add(int length, String name, Function<Octets, String> meaning) {
        Octets field = bytes.slice(offset, offset + length);
        parts.add(new Explanation.Part(offset, field.hex(), name, meaning.apply(field)));
        offset += length;
        return this;
    }

    Layout battery() {
        return add(2, "Battery", word -> BatteryLevel.inWord(word.uint16(0)).inWords());
    }

    Layout temperature(String name) {
        return add(
                2,
                name,
                word -> new Quantities().probeTemperature(word.int16(0)).inWords());
    }

    Layout humidity(String name) {
        return add(
                2, name, word -> new Quantities().probeHumidity(word.uint16(0)).inWords());
    }

    /** Returns the parts, with whatever has not been named as the last. */
    List<Explanation.Part> parts() {
        if (offset < bytes.length()) {
            add(WireField.unused(bytes.length() - offset));
        }
        return List.copyOf(parts);
    }

    static List<Explanation.Part> whole(Octets bytes, String name, String meaning) {
        return bytes.length() == 0
                ? List.of()
                : new Layout(bytes).add(bytes.length(), name, unused -> meaning).parts();
    }
}
