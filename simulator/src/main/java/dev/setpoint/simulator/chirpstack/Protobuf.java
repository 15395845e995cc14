package dev.setpoint.simulator.chirpstack;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.radio.Payload;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Base64;
import java.util.List;

/** Converts between protobuf's wire format and its JSON form, so that each method is written once. */
final class Protobuf {
    private static final int VARINT = 0;
    private static final int FIXED_64 = 1;
    private static final int DELIMITED = 2;
    private static final int FIXED_32 = 5;

    private Protobuf() {}

    /** Skips fields that it does not know. */
    static ObjectNode decode(List<Field> fields, byte[] bytes) {
        ObjectNode json = Json.object();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        while (in.hasRemaining()) {
            long tag = readVarint(in);
            int wireType = (int) (tag & 7);
            long number = wireType == VARINT ? readVarint(in) : 0;
            byte[] content = readContent(in, wireType);
            for (Field field : fields) {
                if (field.number() == tag >>> 3) {
                    require(wireType == (field.isVarint() ? VARINT : DELIMITED), "invalid wire type");
                    put(json, field, number, content);
                }
            }
        }
        return json;
    }

    /** Leaves out zero, false and empty values, as proto3 does. */
    static byte[] encode(List<Field> fields, JsonNode json) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Field field : fields) {
            if (json.hasNonNull(field.name())) {
                write(out, field, json.path(field.name()));
            }
        }
        return out.toByteArray();
    }

    private static void put(ObjectNode json, Field field, long number, byte[] content) {
        String name = field.name();
        switch (field.type()) {
            case STRING -> json.put(name, new String(content, UTF_8));
            case BYTES -> json.put(name, Payload.of(content).base64());
            case BOOL -> json.put(name, number != 0);
            case UINT -> json.put(name, number);
            case ENUM ->
                json.put(
                        name,
                        field.enumNames()
                                .get(number > 0 && number < field.enumNames().size() ? (int) number : 0));
            case TIME -> {
                JsonNode time = decode(Messages.TIMESTAMP, content);
                json.put(
                        name,
                        Instant.ofEpochSecond(
                                        time.path("seconds").asLong(),
                                        time.path("nanos").asLong())
                                .toString());
            }
            case MAP -> {
                JsonNode entry = decode(Messages.MAP_ENTRY, content);
                json.withObjectProperty(name)
                        .put(entry.path("key").asText(), entry.path("value").asText());
            }
            case MESSAGE -> json.set(name, decode(field.members(), content));
            case MESSAGES -> json.withArrayProperty(name).add(decode(field.members(), content));
        }
    }

    private static void write(ByteArrayOutputStream out, Field field, JsonNode value) {
        switch (field.type()) {
            case STRING -> writeUnlessEmpty(out, field, value.asText().getBytes(UTF_8));
            case BYTES -> writeUnlessEmpty(out, field, Base64.getDecoder().decode(value.asText()));
            case BOOL, UINT -> writeUnlessZero(out, field, value.asLong());
            case ENUM -> writeUnlessZero(out, field, field.enumNames().indexOf(value.asText()));
            case TIME -> {
                Instant time = Instant.parse(value.asText());
                JsonNode parts =
                        Json.object().put("seconds", time.getEpochSecond()).put("nanos", time.getNano());
                writeDelimited(out, field, encode(Messages.TIMESTAMP, parts));
            }
            case MAP ->
                Json.strings(value)
                        .forEach((key, text) -> writeDelimited(
                                out,
                                field,
                                encode(
                                        Messages.MAP_ENTRY,
                                        Json.object().put("key", key).put("value", text))));
            case MESSAGE -> writeDelimited(out, field, encode(field.members(), value));
            case MESSAGES -> value.forEach(each -> writeDelimited(out, field, encode(field.members(), each)));
        }
    }

    private static void writeUnlessZero(ByteArrayOutputStream out, Field field, long number) {
        if (number != 0) {
            writeVarint(out, ((long) field.number() << 3) | VARINT);
            writeVarint(out, number);
        }
    }

    private static void writeUnlessEmpty(ByteArrayOutputStream out, Field field, byte[] content) {
        if (content.length > 0) {
            writeDelimited(out, field, content);
        }
    }

    private static void writeDelimited(ByteArrayOutputStream out, Field field, byte[] content) {
        writeVarint(out, ((long) field.number() << 3) | DELIMITED);
        writeVarint(out, content.length);
        out.writeBytes(content);
    }

    private static void writeVarint(ByteArrayOutputStream out, long number) {
        long rest = number;
        while ((rest & ~0x7FL) != 0) {
            out.write((int) (rest & 0x7F) | 0x80);
            rest >>>= 7;
        }
        out.write((int) rest);
    }

    private static long readVarint(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; shift < Long.SIZE && in.hasRemaining(); shift += 7) {
            byte next = in.get();
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
        throw malformed("invalid varint");
    }

    private static byte[] readContent(ByteBuffer in, int wireType) {
        long length =
                switch (wireType) {
                    case VARINT -> 0;
                    case FIXED_64 -> 8;
                    case DELIMITED -> readVarint(in);
                    case FIXED_32 -> 4;
                    default -> throw malformed("invalid wire type");
                };
        require(length >= 0 && length <= in.remaining(), "buffer underflow");
        byte[] content = new byte[(int) length];
        in.get(content);
        return content;
    }

    private static void require(boolean valid, String reason) {
        if (!valid) {
            throw malformed(reason);
        }
    }

    private static Status.Failure malformed(String reason) {
        return Status.INTERNAL.because("failed to decode Protobuf message: " + reason);
    }
}
