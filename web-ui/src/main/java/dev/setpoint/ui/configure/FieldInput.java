package dev.setpoint.ui.configure;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingValue;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The input for one field: its control, whether it was left empty, and what it holds. */
public record FieldInput(Component component, BooleanSupplier empty, Supplier<FieldValue> value) {
    static SettingValue readAll(Map<String, FieldInput> inputs) {
        return read(inputs, input -> true);
    }

    /** Reads the fields that were not left empty. */
    public static SettingValue readGiven(Map<String, FieldInput> inputs) {
        return read(inputs, input -> !input.empty().getAsBoolean());
    }

    private static SettingValue read(Map<String, FieldInput> inputs, Predicate<FieldInput> wanted) {
        Map<String, FieldValue> values = new HashMap<>();
        inputs.forEach((name, input) -> {
            if (wanted.test(input)) {
                values.put(name, input.value().get());
            }
        });
        return new SettingValue(values);
    }
}
