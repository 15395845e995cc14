package dev.setpoint.ui.kit;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.firmware.Version;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Input fields, set up the same way everywhere. */
public final class Fields {
    private static final Pattern SEPARATORS = Pattern.compile("[,;\\s]+");

    private Fields() {}

    public static TextField text(String label, String value, String help) {
        TextField field = new TextField(label);
        field.setValue(value);
        field.setHelperText(help);
        field.setAutocomplete(Autocomplete.OFF);
        return field;
    }

    /** A field for a secret that is not the user's own password, and that the browser must not fill in. */
    public static PasswordField secret(String label, String help) {
        PasswordField field = new PasswordField(label);
        field.setHelperText(help);
        field.setAutocomplete(Autocomplete.NEW_PASSWORD);
        return field;
    }

    /** A choice that starts at its first option. */
    public static <T> Select<T> choice(String label, List<T> options, ItemLabelGenerator<T> words) {
        Select<T> select = new Select<>();
        select.setLabel(label);
        select.setItemLabelGenerator(words);
        select.setItems(options);
        options.stream().findFirst().ifPresent(select::setValue);
        return select;
    }

    public static IntegerField whole(String label, int value, String unit, String help) {
        IntegerField field = new IntegerField(label);
        field.setValue(value);
        field.setSuffixComponent(Parts.muted(unit));
        field.setHelperText(help);
        return field;
    }

    public static DatePicker day(String label) {
        DatePicker field = new DatePicker(label);
        field.setLocale(Locale.UK);
        field.setI18n(calendar());
        return field;
    }

    /** Dates as ISO 8601 writes them, and weeks from Monday. */
    public static DatePicker.DatePickerI18n calendar() {
        return new DatePicker.DatePickerI18n().setDateFormat("yyyy-MM-dd").setFirstDayOfWeek(1);
    }

    /** A choice of two that starts at the first, and is true for the second. */
    public static RadioButtonGroup<Boolean> either(String label, String first, String second) {
        RadioButtonGroup<Boolean> group = new RadioButtonGroup<>(label);
        group.setItems(false, true);
        group.setItemLabelGenerator(isSecond -> isSecond ? second : first);
        group.setValue(false);
        return group;
    }

    public static int read(String path, IntegerField field) {
        return field.getOptionalValue().orElseThrow(() -> Problem.invalid(path, "Give a whole number."));
    }

    /** Reads a firmware version, if one was typed. */
    public static @Nullable Version version(String path, TextField field) {
        try {
            return given(field.getValue()).map(Version::parse).orElse(null);
        } catch (Problem unreadable) {
            throw Problem.invalid(path, unreadable.explanation());
        }
    }

    /** Returns what was typed, unless that is nothing. */
    public static Optional<String> given(String typed) {
        return typed.isBlank() ? Optional.empty() : Optional.of(typed.strip());
    }

    /** Returns the secret that was typed, or null to keep the one there is. */
    public static @Nullable Secret givenSecret(HasValue<?, String> field) {
        return given(field.getValue()).map(Secret::new).orElse(null);
    }

    /** Reads words that are parted by commas, semicolons or white space. */
    public static List<String> words(HasValue<?, String> field) {
        return SEPARATORS
                .splitAsStream(field.getValue())
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
