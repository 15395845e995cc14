package dev.setpoint.persistence.document;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.persistence.StorageException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of one JSON object. A null or an empty list is left out. */
final class Members {

    private final ObjectNode object;

    Members(ObjectNode object) {
        this.object = object;
    }

    <T> Members put(String name, Codec<T> codec, @Nullable T value) {
        if (value != null) {
            object.set(name, codec.write(value));
        }
        return this;
    }

    <T> Members putAll(String name, Codec<T> codec, List<T> values) {
        return values.isEmpty() ? this : put(name, codec.list(), values);
    }

    /** Leaves the usual value out. */
    <T> Members putUnless(String name, Codec<T> codec, T value, T usual) {
        return value.equals(usual) ? this : put(name, codec, value);
    }

    <T> T getOr(String name, Codec<T> codec, T usual) {
        return requireNonNullElse(find(name, codec), usual);
    }

    <T> T get(String name, Codec<T> codec) {
        T value = find(name, codec);
        if (value == null) {
            throw new StorageException("A stored document is damaged: it lacks \"" + name + "\".");
        }
        return value;
    }

    <T> @Nullable T find(String name, Codec<T> codec) {
        JsonNode member = object.get(name);
        return member == null ? null : codec.read(member);
    }

    <T> List<T> all(String name, Codec<T> codec) {
        return requireNonNullElse(find(name, codec.list()), List.of());
    }

    /** Leaves false out. */
    Members flag(String name, boolean value) {
        return value ? put(name, Codec.FLAG, true) : this;
    }

    boolean flag(String name) {
        return requireNonNullElse(find(name, Codec.FLAG), false);
    }

    /** Leaves 0 out. */
    Members count(String name, int value) {
        return value == 0 ? this : put(name, Codec.INT, value);
    }

    int count(String name) {
        return requireNonNullElse(find(name, Codec.INT), 0);
    }
}
