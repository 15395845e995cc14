package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingValue;
import java.util.Optional;

/** A field whose options go on the wire as consecutive numbers. */
record Choices(FieldSpec.OneOf field, int firstNumber) {
    /** Returns the number of the option in a valid value. */
    int numberIn(SettingValue value) {
        return firstNumber + field.options().indexOf(optionIn(value).orElseThrow());
    }

    Optional<FieldSpec.Option> optionIn(SettingValue value) {
        return value.option(field.name())
                .flatMap(code -> field.options().stream()
                        .filter(option -> option.code().equals(code))
                        .findFirst());
    }

    /** Adds the option with this number to a value. A number that names no option is kept as it is, and is invalid. */
    SettingValue addTo(SettingValue value, int number) {
        int index = number - firstNumber;
        boolean named = index >= 0 && index < field.options().size();
        return value.with(
                field.name(), named ? FieldValue.of(field.options().get(index).code()) : FieldValue.of(number));
    }
}
