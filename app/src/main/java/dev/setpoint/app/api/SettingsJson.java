package dev.setpoint.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Settings' values in JSON: a bare value for a scalar setting, else an object of fields. */
final class SettingsJson {
    private static final int MAX_EXPONENT = 100;

    private SettingsJson() {}

    static Map<SettingKey, SettingValue> read(JsonInput settings) {
        Map<SettingKey, SettingValue> values = new TreeMap<>();
        settings.members()
                .forEach((key, value) -> values.put(
                        new SettingKey(key),
                        fields(value.node().isObject() ? value.members() : Map.of(SettingValue.SCALAR, value))));

        return values;
    }

    /** Reads a member that is an object of fields, and may be left out. */
    static SettingValue fieldsOf(JsonInput body, String member) {
        return fields(body.optional(member).map(JsonInput::members).orElse(Map.of()));
    }

    static Map<String, Object> write(Map<SettingKey, SettingValue> settings) {
        Map<String, Object> json = new LinkedHashMap<>();
        settings.forEach((key, value) -> json.put(key.value(), write(value)));
        return json;
    }

    static Object write(SettingValue value) {
        return value.plain();
    }

    static Object write(FieldValue value) {
        return value.plain();
    }

    private static SettingValue fields(Map<String, JsonInput> members) {
        Map<String, FieldValue> fields = new TreeMap<>();
        members.forEach((name, field) -> fields.put(name, field(field)));
        return new SettingValue(fields);
    }

    private static FieldValue field(JsonInput input) {
        JsonNode node = input.node();
        if (node.isNumber() && Math.abs((long) node.decimalValue().scale()) <= MAX_EXPONENT) {
            return FieldValue.of(node.decimalValue());
        }
        if (node.isBoolean()) {
            return FieldValue.of(node.booleanValue());
        }
        if (node.isTextual()) {
            return FieldValue.of(node.textValue());
        }
        throw Problem.invalid(input.path(), "Give a value that this takes; GET /api/v1/models lists them.");
    }
}
