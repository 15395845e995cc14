package dev.setpoint.ui.kit;

import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Optional;

/** Input fields, set up the same way everywhere. */
public final class Fields {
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

    /** Returns what was typed, unless that is nothing. */
    public static Optional<String> given(String typed) {
        return typed.isBlank() ? Optional.empty() : Optional.of(typed.strip());
    }
}
