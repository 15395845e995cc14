package dev.setpoint.lorawan.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.common.Problem;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Strict JSON within limits, read by the servers' rule that zero, false and empty values are left out. */
public final class Json {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_NUMBER_LENGTH = 100;
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            // Senders choose the member names, so they are not kept in a table that outlives the body.
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxNumberLength(MAX_NUMBER_LENGTH)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .build());

    private Json() {}

    /** Reads one JSON value, or throws a {@link Problem} that names the cause without repeating the body. */
    public static JsonNode parse(ByteBuffer body) {
        try (JsonParser parser =
                MAPPER.createParser(UTF_8.newDecoder().decode(body.duplicate()).toString())) {
            JsonNode value = MAPPER.readTree(parser);
            if (value == null) {
                throw malformed("it is empty");
            }
            if (!isAtEnd(parser)) {
                throw malformed("something follows the end of the value");
            }
            return value;
        } catch (StreamConstraintsException beyond) {
            throw Problem.of(
                    Problem.Kind.MALFORMED,
                    beyond.getOriginalMessage().contains("nesting")
                            ? "The JSON is nested more than " + MAX_DEPTH + " levels deep."
                            : "The JSON has a number of more than " + MAX_NUMBER_LENGTH + " digits.");
        } catch (JsonEOFException cut) {
            throw malformed("it ends too early");
        } catch (JsonProcessingException syntax) {
            JsonLocation at = requireNonNullElse(syntax.getLocation(), JsonLocation.NA);
            throw malformed("there is a syntax error in line " + at.getLineNr() + ", near column " + at.getColumnNr());
        } catch (IOException encoding) {
            throw malformed("it is not UTF-8 text");
        }
    }

    /** Reads an answer of the API. One that is not JSON has no members. */
    public static JsonNode parseOrMissing(String body) {
        try {
            return parse(UTF_8.encode(body));
        } catch (Problem malformed) {
            return MissingNode.getInstance();
        }
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static boolean isAbsent(JsonNode member) {
        return member.isMissingNode() || member.isNull();
    }

    public static Optional<String> text(JsonNode member) {
        return Optional.ofNullable(member.textValue());
    }

    /** Reads a number from 0 to {@code max}, where absent means 0. It is empty for anything else. */
    public static OptionalLong unsigned(JsonNode member, long max) {
        if (isAbsent(member)) {
            return OptionalLong.of(0);
        }
        boolean fits = member.isIntegralNumber()
                && member.canConvertToLong()
                && member.longValue() >= 0
                && member.longValue() <= max;
        return fits ? OptionalLong.of(member.longValue()) : OptionalLong.empty();
    }

    public static Stream<JsonNode> elements(JsonNode member) {
        return member.isArray() ? StreamSupport.stream(member.spliterator(), false) : Stream.empty();
    }

    private static boolean isAtEnd(JsonParser parser) throws IOException {
        try {
            return parser.nextToken() == null;
        } catch (JsonProcessingException garbage) {
            return false;
        }
    }

    private static Problem malformed(String cause) {
        return Problem.of(
                Problem.Kind.MALFORMED, "The body is not JSON: " + cause + ". The webhook's format must be JSON.");
    }
}
