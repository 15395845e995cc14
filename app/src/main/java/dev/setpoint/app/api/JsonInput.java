package dev.setpoint.app.api;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.Shape;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.firmware.Version;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A value in a request's body, which knows its path, so that every refusal names its field. Nothing is coerced. */
record JsonInput(String path, JsonNode node) {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_DIGITS = 50;
    private static final int MAX_YEAR = 9999;
    private static final ObjectMapper STRICT = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxNumberLength(MAX_DIGITS)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    static JsonInput parse(byte[] body) {
        try {
            JsonNode root = STRICT.readTree(body);
            if (!root.isObject()) {
                throw malformed("The body must be a JSON object.");
            }
            return new JsonInput("", root);
        } catch (StreamConstraintsException e) {
            throw malformed("The body is nested more than " + MAX_DEPTH + " deep, or has a number of more than "
                    + MAX_DIGITS + " digits.");
        } catch (JsonProcessingException e) {
            // Jackson's own message quotes the body, which can hold an API key.
            JsonLocation at = requireNonNullElse(e.getLocation(), JsonLocation.NA);
            throw malformed("The body is not JSON, or repeats a member, at line " + at.getLineNr() + ", column "
                    + at.getColumnNr() + ".");
        } catch (IOException | NumberFormatException | ArithmeticException e) {
            throw malformed("The body is not JSON in UTF-8, or has a number that is out of all range.");
        }
    }

    static Instant time(String field, String text) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text);
            if (time.getYear() >= 1 && time.getYear() <= MAX_YEAR) {
                return time.toInstant();
            }
        } catch (DateTimeParseException e) {
            throw notATime(field, text);
        }
        throw notATime(field, text);
    }

    /** Refuses, at any depth, members that are not declared. A misspelt {@code dryRun} must not start a rollout. */
    JsonInput within(Shape shape) {
        shape.alternatives().forEach(this::within);
        if (node.isObject() && shape.type().isRecord()) {
            only(shape.names());
            shape.members().forEach(member -> optional(member.name()).ifPresent(value -> value.within(member.shape())));
        } else if (node.isArray() && shape.type() == List.class) {
            items().forEach(item -> item.within(shape.arguments().get(0)));
        }
        return this;
    }

    /** Refuses other members, where the kind of a thing allows fewer than its route does. */
    JsonInput only(List<String> known) {
        for (String name : members().keySet()) {
            if (!known.contains(name)) {
                throw Problem.invalid(
                        pathOf(Text.shortened(name, Text.MAX_NAME)),
                        "There is no such field. The fields are: " + String.join(", ", known) + ".");
            }
        }
        return this;
    }

    /** Tells whether the member is there, even as null. */
    boolean has(String name) {
        return node.has(name);
    }

    Optional<JsonInput> optional(String name) {
        return expect(node.isObject(), "an object").hasNonNull(name)
                ? Optional.of(new JsonInput(pathOf(name), node.get(name)))
                : Optional.empty();
    }

    JsonInput required(String name) {
        return optional(name).orElseThrow(() -> Problem.invalid(pathOf(name), "This is required."));
    }

    String text(String name) {
        return required(name).text();
    }

    Optional<String> optionalText(String name) {
        return optional(name).map(JsonInput::text);
    }

    Optional<Integer> optionalInteger(String name) {
        return optional(name).map(JsonInput::integer);
    }

    Optional<Duration> optionalSeconds(String name) {
        return optionalInteger(name).map(Duration::ofSeconds);
    }

    Optional<Instant> optionalTime(String name) {
        return optional(name).map(JsonInput::time);
    }

    Optional<Secret> optionalSecret(String name) {
        return optionalText(name).map(Secret::new);
    }

    <E extends Enum<E>> Optional<E> optionalCode(String name, Class<E> type) {
        return optional(name).map(given -> given.code(type));
    }

    boolean isTrue(String name) {
        return flagOr(name, false);
    }

    boolean flagOr(String name, boolean usual) {
        return optional(name)
                .map(flag -> flag.expect(flag.node.isBoolean(), "true or false").booleanValue())
                .orElse(usual);
    }

    String text() {
        return expect(node.isTextual(), "a string").textValue();
    }

    int integer() {
        return expect(node.isIntegralNumber() && node.canConvertToInt(), "a whole number")
                .intValue();
    }

    BigDecimal number() {
        return expect(node.isNumber(), "a number").decimalValue();
    }

    Instant time() {
        return time(path, text());
    }

    UUID id() {
        return Ids.parse(path, text());
    }

    <E extends Enum<E>> E code(Class<E> type) {
        return Codes.parse(type, path, text());
    }

    Version version() {
        return as(given -> Version.parse(given.text()));
    }

    TenantId tenant() {
        return as(given -> new TenantId(given.text()));
    }

    /** Reads it with something that does not know its path. */
    <T> T as(Function<JsonInput, T> reader) {
        try {
            return reader.apply(this);
        } catch (Problem refusal) {
            throw Problem.invalid(path, refusal.explanation());
        }
    }

    List<JsonInput> items() {
        JsonNode array = expect(node.isArray(), "a list");
        return IntStream.range(0, array.size())
                .mapToObj(index -> new JsonInput(path + "[" + index + "]", array.get(index)))
                .toList();
    }

    List<String> textItems() {
        return items().stream().map(JsonInput::text).toList();
    }

    Map<String, JsonInput> members() {
        Map<String, JsonInput> members = new LinkedHashMap<>();
        expect(node.isObject(), "an object")
                .properties()
                .forEach(member -> members.put(
                        member.getKey(),
                        new JsonInput(pathOf(Text.shortened(member.getKey(), Text.MAX_NAME)), member.getValue())));
        return members;
    }

    Map<String, String> texts() {
        return members().entrySet().stream()
                .collect(toMap(Map.Entry::getKey, member -> member.getValue().text()));
    }

    private JsonNode expect(boolean fits, String kind) {
        if (!fits) {
            throw Problem.invalid(path, "Give " + kind + ".");
        }
        return node;
    }

    private String pathOf(String member) {
        return path.isEmpty() ? member : path + "." + member;
    }

    private static Problem notATime(String field, String text) {
        return Problem.invalid(
                field, Text.quoted(text) + " is not a time. Write it with its offset, like 2026-12-21T06:00:00Z.");
    }

    private static Problem malformed(String why) {
        return Problem.of(Problem.Kind.MALFORMED, why);
    }
}
