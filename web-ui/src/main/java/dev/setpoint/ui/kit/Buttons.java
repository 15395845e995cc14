package dev.setpoint.ui.kit;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import java.util.List;

/** Buttons by weight. In a {@link LiveRegion} a button is known by its text, and by its {@link #about subject}. */
public final class Buttons {
    private Buttons() {}

    public static Button primary(String text, Runnable action) {
        return button(text, action, ButtonVariant.LUMO_PRIMARY);
    }

    public static Button plain(String text, Runnable action) {
        return button(text, action);
    }

    public static Button quiet(String text, Runnable action) {
        return button(text, action, ButtonVariant.LUMO_TERTIARY);
    }

    public static Button danger(String text, Runnable action) {
        return button(text, action, ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ERROR);
    }

    /** Ties a button to what it acts on, so that it is never reused for the row that takes its place. */
    public static Button about(Object subject, Button button) {
        return LiveRegion.keyed(button, List.of(button.getText(), subject));
    }

    private static Button button(String text, Runnable action, ButtonVariant... variants) {
        Button button = new Button(text, click -> action.run());
        button.addThemeVariants(variants);
        return LiveRegion.keyed(button, text);
    }
}
