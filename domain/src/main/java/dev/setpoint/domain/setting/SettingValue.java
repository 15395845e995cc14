package dev.setpoint.domain.setting;

import dev.setpoint.domain.common.OrderedMap;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A setting's fields, in the order of their names. A value that a device reported may lack some. */
public record SettingValue(Map<String, FieldValue> fields) {
    /** The only field of a setting that is a bare value. */
    public static final String SCALAR = "value";
    /** The field that picks one of a setting's forms. */
    public static final String MODE = "mode";

    public static final SettingValue EMPTY = new SettingValue(Map.of());

    public SettingValue {
        fields = OrderedMap.copyOf(fields);
    }

    public static SettingValue scalar(long number) {
        return new SettingValue(Map.of(SCALAR, FieldValue.of(number)));
    }

    public static SettingValue scalar(boolean on) {
        return new SettingValue(Map.of(SCALAR, FieldValue.of(on)));
    }

    public static SettingValue ofMode(String mode) {
        return new SettingValue(Map.of(MODE, FieldValue.of(mode)));
    }

    public SettingValue with(String field, FieldValue value) {
        return new SettingValue(OrderedMap.copyOf(fields).with(field, value));
    }

    public Optional<String> mode() {
        return option(MODE);
    }

    public Optional<BigDecimal> number(String field) {
        return fields.get(field) instanceof FieldValue.Quantity quantity
                ? Optional.of(quantity.number())
                : Optional.empty();
    }

    public Optional<String> option(String field) {
        return fields.get(field) instanceof FieldValue.Choice choice ? Optional.of(choice.option()) : Optional.empty();
    }

    public boolean isOn(String field) {
        return fields.get(field) instanceof FieldValue.Flag flag && flag.on();
    }

    /** Returns it as files and the API spell it: a bare value, or a map of the fields with the mode first. */
    public Object plain() {
        FieldValue scalar = fields.get(SCALAR);
        if (scalar != null) {
            return scalar.plain();
        }
        Map<String, Object> plain = new LinkedHashMap<>();
        mode().ifPresent(mode -> plain.put(MODE, mode));
        fields.forEach((name, field) -> plain.put(name, field.plain()));
        return plain;
    }

    @Override
    public String toString() {
        return fields.toString();
    }
}
