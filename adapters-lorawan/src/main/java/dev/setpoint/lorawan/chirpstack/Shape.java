package dev.setpoint.lorawan.chirpstack;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import dev.setpoint.lorawan.wire.EventTime;
import dev.setpoint.lorawan.wire.Json;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of a protobuf message that Setpoint uses. It turns the REST proxy's JSON into protobuf and back, so that one piece of code serves both ways into the API. */
record Shape(List<Member> members) {
    static final Shape EMPTY = of();
    private static final Shape TIMESTAMP = of(number("seconds", 1), number("nanos", 2));
    private static final Shape ENTRY = of(text("key", 1), text("value", 2));

    /** How a member is written. */
    enum Type {
        TEXT,
        BYTES,
        NUMBER,
        FLAG,
        TIME,
        MAP,
        MESSAGE,
        LIST
    }

    /** A member by its JSON name and its field number, with the shape of what it holds. */
    record Member(
            String name, int number, Type type, @Nullable Shape nested) {
        Shape inner() {
            return requireNonNull(nested);
        }
    }

    static Shape of(Member... members) {
        return new Shape(List.of(members));
    }

    static Member text(String name, int number) {
        return new Member(name, number, Type.TEXT, null);
    }

    static Member bytes(String name, int number) {
        return new Member(name, number, Type.BYTES, null);
    }

    static Member number(String name, int number) {
        return new Member(name, number, Type.NUMBER, null);
    }

    static Member flag(String name, int number) {
        return new Member(name, number, Type.FLAG, null);
    }

    static Member time(String name, int number) {
        return new Member(name, number, Type.TIME, TIMESTAMP);
    }

    static Member map(String name, int number) {
        return new Member(name, number, Type.MAP, ENTRY);
    }

    Member as(String name, int number) {
        return new Member(name, number, Type.MESSAGE, this);
    }

    Member listedAs(String name, int number) {
        return new Member(name, number, Type.LIST, this);
    }

    /** Tells whether a message could be of this shape. Members that are zero are left out, so an empty one could. */
    boolean fits(JsonNode message) {
        return message.isEmpty() || members.stream().anyMatch(member -> message.has(member.name()));
    }

    ByteString encode(JsonNode message) {
        UnknownFieldSet.Builder fields = UnknownFieldSet.newBuilder();
        for (Member member : members) {
            if (message.hasNonNull(member.name())) {
                fields.addField(member.number(), field(member, message.path(member.name())));
            }
        }
        return fields.build().toByteString();
    }

    ObjectNode decode(ByteString message) throws InvalidProtocolBufferException {
        UnknownFieldSet fields = UnknownFieldSet.parseFrom(message);
        ObjectNode json = Json.object();
        for (Member member : members) {
            if (fields.hasField(member.number())) {
                json.set(member.name(), value(member, fields.getField(member.number())));
            }
        }
        return json;
    }

    private static UnknownFieldSet.Field field(Member member, JsonNode value) {
        UnknownFieldSet.Field.Builder field = UnknownFieldSet.Field.newBuilder();
        switch (member.type()) {
            case TEXT -> field.addLengthDelimited(ByteString.copyFromUtf8(value.asText()));
            case BYTES ->
                field.addLengthDelimited(ByteString.copyFrom(Base64.getDecoder().decode(value.asText())));
            case NUMBER, FLAG -> field.addVarint(value.asLong());
            case TIME ->
                EventTime.parse(value)
                        .ifPresent(time -> field.addLengthDelimited(TIMESTAMP.encode(Json.object()
                                .put("seconds", time.getEpochSecond())
                                .put("nanos", time.getNano()))));
            case MAP ->
                value.properties()
                        .forEach(entry -> field.addLengthDelimited(ENTRY.encode(Json.object()
                                .put("key", entry.getKey())
                                .put("value", entry.getValue().asText()))));
            case MESSAGE -> field.addLengthDelimited(member.inner().encode(value));
            case LIST ->
                value.forEach(item -> field.addLengthDelimited(member.inner().encode(item)));
        }
        return field.build();
    }

    /** Of a member that is written twice, the last counts. */
    private static JsonNode value(Member member, UnknownFieldSet.Field field) throws InvalidProtocolBufferException {
        List<ByteString> parts = field.getLengthDelimitedList();
        ByteString last = parts.isEmpty() ? ByteString.EMPTY : parts.get(parts.size() - 1);
        long number = field.getVarintList().stream().reduce(0L, (earlier, later) -> later);
        return switch (member.type()) {
            case TEXT -> new TextNode(last.toStringUtf8());
            case BYTES -> new TextNode(Base64.getEncoder().encodeToString(last.toByteArray()));
            case NUMBER -> new LongNode(number);
            case FLAG -> BooleanNode.valueOf(number != 0);
            case TIME -> new LongNode(TIMESTAMP.decode(last).path("seconds").longValue());
            case MESSAGE -> member.inner().decode(last);
            case MAP -> {
                ObjectNode entries = Json.object();
                for (ByteString part : parts) {
                    JsonNode entry = ENTRY.decode(part);
                    entries.put(entry.path("key").asText(), entry.path("value").asText());
                }
                yield entries;
            }
            case LIST -> {
                ArrayNode items = JsonNodeFactory.instance.arrayNode();
                for (ByteString part : parts) {
                    items.add(member.inner().decode(part));
                }
                yield items;
            }
        };
    }
}
