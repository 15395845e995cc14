package dev.setpoint.persistence.document;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.persistence.StorageException;
import dev.setpoint.persistence.sql.Stored;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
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

    private static final String VERSION = "v";

    static final Codec<String> TEXT = new Codec<>(JsonGenerator::writeString, JsonNode::asText);
    static final Codec<Boolean> FLAG = new Codec<>(JsonGenerator::writeBoolean, JsonNode::booleanValue);
    static final Codec<Integer> INT = new Codec<>(JsonGenerator::writeNumber, JsonNode::intValue);
    static final Codec<Long> LONG = new Codec<>(JsonGenerator::writeNumber, JsonNode::longValue);
    static final Codec<BigDecimal> DECIMAL = new Codec<>(JsonGenerator::writeNumber, JsonNode::decimalValue);
    static final Codec<Instant> TIME = LONG.as(Instant::toEpochMilli, Instant::ofEpochMilli);
    static final Codec<Duration> DURATION = TEXT.as(Duration::toString, Duration::parse);
    static final Codec<UUID> ID = TEXT.as(UUID::toString, UUID::fromString);

    private final Writer<T> writer;
    private final Function<JsonNode, T> reader;

    /** Writes straight to the text, since a tree of nodes would cost an uplink twice as much. */
    interface Writer<T> {
        void write(JsonGenerator json, T value) throws IOException;
    }

    Codec(Writer<T> writer, Function<JsonNode, T> reader) {
        this.writer = writer;
        this.reader = reader;
    }

    static <T> Codec<T> object(BiConsumer<T, MemberWriter> writer, Function<Members, T> reader) {
        return new Codec<>(
                (json, value) -> {
                    json.writeStartObject();
                    writer.accept(value, new MemberWriter(json));
                    json.writeEndObject();
                },
                node -> reader.apply(new Members((ObjectNode) node)));
    }

    /** An object that is marked with its format's version. A newer one is refused, since writing it back would lose data. */
    static <T> Codec<T> document(int version, BiConsumer<T, MemberWriter> writer, Function<Members, T> reader) {
        return object((value, out) -> writer.accept(value, out.put(VERSION, INT, version)), in -> {
            if (in.count(VERSION) > version) {
                throw new StorageException("A stored document is from a newer release of Setpoint.");
            }
            return reader.apply(in);
        });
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
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.getFactory().createGenerator(text)) {
            write(json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public T decode(String json) {
        try {
            return read(JSON.readTree(json));
        } catch (JsonProcessingException e) {
            throw new StorageException("A stored document is damaged: it is not JSON.", e);
        }
    }

    void write(JsonGenerator json, T value) throws IOException {
        writer.write(json, value);
    }

    T read(JsonNode node) {
        return reader.apply(node);
    }

    /** Stores another type as this one. */
    <U> Codec<U> as(Function<U, T> to, Function<T, U> from) {
        return new Codec<>((json, value) -> write(json, to.apply(value)), node -> from.apply(read(node)));
    }

    Codec<List<T>> list() {
        return new Codec<>(
                (json, values) -> {
                    json.writeStartArray();
                    for (T value : values) {
                        write(json, value);
                    }
                    json.writeEndArray();
                },
                array -> {
                    List<T> values = new ArrayList<>(array.size());
                    array.forEach(node -> values.add(read(node)));
                    return values;
                });
    }

    <K> Codec<Map<K, T>> keyedBy(Function<K, String> toName, Function<String, K> fromName) {
        return new Codec<>(
                (json, values) -> {
                    json.writeStartObject();
                    for (Map.Entry<K, T> member : values.entrySet()) {
                        json.writeFieldName(toName.apply(member.getKey()));
                        write(json, member.getValue());
                    }
                    json.writeEndObject();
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
}
