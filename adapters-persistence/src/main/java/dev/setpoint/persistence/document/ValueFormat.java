package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.DECIMAL;
import static dev.setpoint.persistence.document.Codec.FLAG;
import static dev.setpoint.persistence.document.Codec.TEXT;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;

/** The stored form of plain values. Each is a JSON object whose names are those of the API. */
public final class ValueFormat {

    private static final Map<String, Metric> METRICS =
            Stream.of(Metric.values()).collect(toMap(Metric::field, metric -> metric));

    static final Codec<FieldValue> FIELD_VALUE = new Codec<>(ValueFormat::write, ValueFormat::read);
    static final Codec<TenantId> TENANT = TEXT.as(TenantId::value, TenantId::new);
    static final Codec<SettingKey> SETTING_KEY = TEXT.as(SettingKey::value, SettingKey::new);

    public static final Codec<SettingValue> SETTING_VALUE =
            FIELD_VALUE.byName().as(SettingValue::fields, SettingValue::new);

    public static final Codec<Map<SettingKey, SettingValue>> SETTINGS =
            SETTING_VALUE.keyedBy(SettingKey::value, SettingKey::new);

    public static final Codec<Action> ACTION = Codec.object(
            (action, out) -> out.put("name", TEXT, action.name()).put("parameters", SETTING_VALUE, action.parameters()),
            in -> new Action(in.get("name", TEXT), in.get("parameters", SETTING_VALUE)));

    public static final Codec<Map<String, String>> TAGS = TEXT.byName();

    public static final Codec<Measurement> MEASUREMENT =
            DECIMAL.keyedBy(Metric::field, ValueFormat::metric).as(Measurement::values, Measurement::new);

    private ValueFormat() {}

    private static void write(JsonGenerator json, FieldValue value) throws IOException {
        if (value instanceof FieldValue.Quantity quantity) {
            DECIMAL.write(json, quantity.number());
        } else if (value instanceof FieldValue.Flag flag) {
            FLAG.write(json, flag.on());
        } else {
            TEXT.write(json, ((FieldValue.Choice) value).option());
        }
    }

    private static FieldValue read(JsonNode node) {
        if (node.isNumber()) {
            return FieldValue.of(DECIMAL.read(node));
        }
        return node.isBoolean() ? FieldValue.of(FLAG.read(node)) : FieldValue.of(TEXT.read(node));
    }

    static Metric metric(String field) {
        return requireNonNull(METRICS.get(field), field);
    }
}
