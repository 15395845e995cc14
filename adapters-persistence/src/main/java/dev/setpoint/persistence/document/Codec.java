package dev.setpoint.persistence.document;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.persistence.StorageException;
import dev.setpoint.persistence.sql.Stored;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Turns one type into JSON and back, by names that are spelt out and so survive a renaming in the domain. */
public final class Codec<T> {

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final String VERSION = "v";

    static final Codec<String> TEXT = new Codec<>(NODES::textNode, JsonNode::asText);
    static final Codec<Boolean> FLAG = new Codec<>(NODES::booleanNode, JsonNode::booleanValue);
    static final Codec<Integer> INT = new Codec<>(NODES::numberNode, JsonNode::intValue);
    static final Codec<Long> LONG = new Codec<>(NODES::numberNode, JsonNode::longValue);
    static final Codec<BigDecimal> DECIMAL = new Codec<>(NODES::numberNode, JsonNode::decimalValue);
    static final Codec<Instant> TIME = LONG.as(Instant::toEpochMilli, Instant::ofEpochMilli);
    static final Codec<Duration> DURATION = TEXT.as(Duration::toString, Duration::parse);
    static final Codec<UUID> ID = TEXT.as(UUID::toString, UUID::fromString);

    private final Function<T, JsonNode> writer;
    private final Function<JsonNode, T> reader;

    Codec(Function<T, JsonNode> writer, Function<JsonNode, T> reader) {
        this.writer = writer;
        this.reader = reader;
    }

    static <T> Codec<T> object(BiConsumer<T, Members> writer, Function<Members, T> reader) {
        return new Codec<>(
                value -> {
                    ObjectNode node = NODES.objectNode();
                    writer.accept(value, new Members(node));
                    return node;
                },
                node -> reader.apply(new Members((ObjectNode) node)));
    }

    static <E extends Enum<E>> Codec<E> constant(Class<E> type) {
        Map<E, String> codes = new EnumMap<>(type);
        Map<String, E> constants = new HashMap<>();
        for (E constant : type.getEnumConstants()) {
            codes.put(constant, Codes.of(constant));
            constants.put(Codes.of(constant), constant);
        }
        return TEXT.as(
                codes::get, code -> constants.containsKey(code) ? constants.get(code) : Stored.constant(type, code));
    }

    public String encode(T value) {
        try {
            return JSON.writeValueAsString(write(value));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("A tree of JSON nodes can always be written", e);
        }
    }

    public T decode(String json) {
        try {
            return read(JSON.readTree(json));
        } catch (JsonProcessingException e) {
            throw new StorageException("A stored document is damaged: it is not JSON.", e);
        }
    }

    JsonNode write(T value) {
        return writer.apply(value);
    }

    T read(JsonNode node) {
        return reader.apply(node);
    }

    /** Stores another type as this one. */
    <U> Codec<U> as(Function<U, T> to, Function<T, U> from) {
        return new Codec<>(value -> write(to.apply(value)), node -> from.apply(read(node)));
    }

    Codec<List<T>> list() {
        return new Codec<>(
                values -> {
                    ArrayNode array = NODES.arrayNode(values.size());
                    values.forEach(value -> array.add(write(value)));
                    return array;
                },
                array -> {
                    List<T> values = new ArrayList<>(array.size());
                    array.forEach(node -> values.add(read(node)));
                    return values;
                });
    }

    <K> Codec<Map<K, T>> keyedBy(Function<K, String> toName, Function<String, K> fromName) {
        return new Codec<>(
                values -> {
                    ObjectNode object = NODES.objectNode();
                    values.forEach((key, value) -> object.set(toName.apply(key), write(value)));
                    return object;
                },
                object -> {
                    Map<K, T> values = new LinkedHashMap<>();
                    object.properties()
                            .forEach(member -> values.put(fromName.apply(member.getKey()), read(member.getValue())));
                    return values;
                });
    }

    Codec<Map<String, T>> byName() {
        return keyedBy(name -> name, name -> name);
    }

    /** Marks an object with its format's version. A newer one is refused, since writing it back would lose data. */
    Codec<T> version(int version) {
        return new Codec<>(
                value -> NODES.objectNode().put(VERSION, version).setAll((ObjectNode) write(value)), node -> {
                    if (node.path(VERSION).intValue() > version) {
                        throw new StorageException("A stored document is from a newer release of Setpoint.");
                    }
                    return read(node);
                });
    }
}
