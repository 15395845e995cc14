package dev.setpoint.persistence.document;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the members of one JSON object, each of them once. A null or an empty list is left out. */
final class MemberWriter {
    private final JsonGenerator json;

    MemberWriter(JsonGenerator json) {
        this.json = json;
    }

    <T> MemberWriter put(String name, Codec<T> codec, @Nullable T value) {
        if (value != null) {
            try {
                json.writeFieldName(name);
                codec.write(json, value);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return this;
    }

    <T> MemberWriter putAll(String name, Codec<T> codec, List<T> values) {
        return values.isEmpty() ? this : put(name, codec.list(), values);
    }

    /** Leaves the usual value out. */
    <T> MemberWriter putUnless(String name, Codec<T> codec, T value, T usual) {
        return value.equals(usual) ? this : put(name, codec, value);
    }

    /** Leaves false out. */
    MemberWriter flag(String name, boolean value) {
        return value ? put(name, Codec.FLAG, true) : this;
    }

    /** Leaves 0 out. */
    MemberWriter count(String name, int value) {
        return value == 0 ? this : put(name, Codec.INT, value);
    }
}
