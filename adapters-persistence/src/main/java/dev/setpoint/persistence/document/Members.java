package dev.setpoint.persistence.document;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.persistence.StorageException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the members of one JSON object, as {@link MemberWriter} wrote them. */
final class Members {

    private final ObjectNode object;

    Members(ObjectNode object) {
        this.object = object;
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
        return object.has(name) ? get(name, codec.list()) : List.of();
    }

    boolean flag(String name) {
        return requireNonNullElse(find(name, Codec.FLAG), false);
    }

    int count(String name) {
        return requireNonNullElse(find(name, Codec.INT), 0);
    }
}
