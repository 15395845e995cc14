package dev.setpoint.app.openapi;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** Turns shapes into JSON Schema, and collects those of records under their names. */
final class Schemas {
    private static final Map<Class<?>, String> SCALARS = Map.ofEntries(
            Map.entry(String.class, "string"),
            Map.entry(UUID.class, "string/uuid"),
            Map.entry(Instant.class, "string/date-time"),
            Map.entry(URI.class, "string/uri"),
            Map.entry(boolean.class, "boolean"),
            Map.entry(Boolean.class, "boolean"),
            Map.entry(int.class, "integer/int32"),
            Map.entry(Integer.class, "integer/int32"),
            Map.entry(long.class, "integer/int64"),
            Map.entry(Long.class, "integer/int64"),
            Map.entry(BigDecimal.class, "number"));

    private final Map<String, ObjectNode> named = new TreeMap<>();

    /** A request may leave out what is nullable, and has no other members. An answer may gain some. */
    enum Use {
        REQUEST,
        ANSWER
    }

    Map<String, ObjectNode> named() {
        return named;
    }

    ObjectNode of(Shape shape, Use use) {
        ObjectNode schema = ofValue(shape.nonNull(), use);
        if (!shape.nullable() || schema.isEmpty()) {
            return schema;
        }
        if (schema.has("type")) {
            String type = schema.path("type").asText();
            schema.putArray("type").add(type).add("null");
            if (schema.get("enum") instanceof ArrayNode codes) {
                codes.addNull();
            }
            return schema;
        }
        ObjectNode none = object().put("type", "null");
        if (schema.get("oneOf") instanceof ArrayNode alternatives) {
            alternatives.add(none);
            return schema;
        }
        // With oneOf, OpenAPI Generator writes a client that does not compile.
        return object().set("anyOf", schema.arrayNode().add(schema).add(none));
    }

    private ObjectNode ofValue(Shape shape, Use use) {
        Class<?> type = shape.type();
        ObjectNode schema = object();
        if (!shape.alternatives().isEmpty()) {
            shape.alternatives()
                    .forEach(each -> schema.withArrayProperty("oneOf").add(of(each, use)));
        } else if (SCALARS.containsKey(type)) {
            String[] parts = SCALARS.get(type).split("/", 2);
            schema.put("type", parts[0]);
            if (parts.length > 1) {
                schema.put("format", parts[1]);
            }
        } else if (type.isEnum()) {
            shape.codes().forEach(schema.put("type", "string").putArray("enum")::add);
        } else if (Collection.class.isAssignableFrom(type)) {
            schema.put("type", "array").set("items", of(shape.arguments().get(0), use));
        } else if (type == Map.class) {
            Shape values = shape.arguments().isEmpty()
                    ? Shape.of(String.class)
                    : shape.arguments().get(1);
            schema.put("type", "object").set("additionalProperties", of(values, use));
        } else if (type.isRecord()) {
            schema.put("$ref", "#/components/schemas/" + register(shape, use));
        } else if (type != Object.class) {
            throw new IllegalArgumentException("No schema is known for " + type);
        }
        return schema;
    }

    private String register(Shape shape, Use use) {
        ObjectNode schema = object().put("type", "object");
        for (Shape.Member member : shape.members()) {
            ObjectNode property = of(member.shape(), use);
            if (!member.about().isEmpty()) {
                property.put("description", member.about());
            }
            schema.withObjectProperty("properties").set(member.name(), property);
            if (!(use == Use.REQUEST ? member.shape().nullable() : member.omitted())) {
                schema.withArrayProperty("required").add(member.name());
            }
        }
        if (use == Use.REQUEST) {
            schema.put("additionalProperties", false);
        }
        String name = nameOf(shape);
        if (!named.computeIfAbsent(name, unused -> schema).equals(schema)) {
            throw new IllegalStateException("Two different schemas are named " + name + ". Rename " + shape.type());
        }
        return name;
    }

    /** {@code DriftController.GroupJson} is DriftGroup, and a {@code Listing<DeviceJson>} is DeviceListing. */
    private static String nameOf(Shape shape) {
        Class<?> type = shape.type();
        Class<?> outer = type.getEnclosingClass();
        String own = plainName(type);
        boolean qualified = outer != null
                && shape.arguments().isEmpty()
                && (type.getSimpleName().endsWith("Json")
                        || outer.getSimpleName().endsWith("Json"))
                && !own.startsWith(plainName(outer))
                && !plainName(outer).endsWith(own);
        return shape.arguments().stream().map(Schemas::nameOf).collect(joining())
                + (outer != null && qualified ? plainName(outer) : "")
                + own;
    }

    static String plainName(Class<?> type) {
        return type.getSimpleName().replaceFirst("(Json|Controller)$", "");
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
