package dev.setpoint.ui.configure;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import org.jspecify.annotations.Nullable;

/** The words that an admin types before a change that can lose data or strand a device. */
public final class Confirmation extends Div {
    private final TextField typed;

    public Confirmation(Form form) {
        typed = form.field("confirm", Fields.text("", "", ""));
        typed.setWidthFull();
        add(typed);
        setVisible(false);
    }

    /** Asks for a phrase or, given none, goes out of sight. */
    public void askFor(@Nullable String phrase) {
        setVisible(phrase != null);
        typed.setLabel("Type \"" + phrase + "\" to confirm");
    }

    public String read() {
        return typed.getValue();
    }
}
