package dev.setpoint.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;

/** A dialog with one action. It closes once that has succeeded, and otherwise says why it did not. */
public final class FormDialog {
    /** As in a plain form: a text field that comes first takes the focus, and Enter in a text field submits. */
    private static final String KEYBOARD = """
    this.addEventListener('keyup', event => {
      if (event.key === 'Enter' && event.target === this.pressedIn) $0.click();
      this.pressedIn = null;
    });
    this.addEventListener('keydown', event => {
              const fresh = !event.repeat && !event.isComposing && event.keyCode !== 229;
              this.pressedIn = fresh && event.target.closest('vaadin-text-field') && event.target;
            });
    const focusFirst = () => {
              if (document.activeElement === this.closest('vaadin-dialog-overlay')) {
                this.querySelector('[has-label]')?.closest('vaadin-text-field')?.focus();
              }
            };
            document.addEventListener('vaadin-overlay-open', () => setTimeout(focusFirst), {once: true});
            setTimeout(focusFirst, 200);""";

    private final Dialog dialog;
    private final Form form = new Form();
    private final Div body = Parts.box("form");

    public FormDialog(String title) {
        this(title, "500px");
    }

    private FormDialog(String title, String width) {
        dialog = Dialogs.titled(title, width);
        body.add(form.refusal());
        dialog.add(body);
    }

    public static FormDialog wide(String title) {
        return new FormDialog(title, "840px");
    }

    /** Asks before something that deserves a second look. */
    public static void ask(String question, String consequence, String verb, Runnable action) {
        FormDialog dialog = new FormDialog(question);
        dialog.add(Parts.note(consequence));
        dialog.open("Go back", verb, action);
    }

    /** Asks before something that cannot be undone. */
    public static void confirm(String question, String consequence, String verb, Runnable action) {
        FormDialog dialog = new FormDialog(question);
        dialog.add(Parts.note(consequence));
        dialog.openDestructive(verb, action);
    }

    /** Returns the form, for editors that register their own fields. */
    public Form form() {
        return form;
    }

    /** Adds a field, under its path in the request. */
    public <F extends Component & HasValidation & HasValue<?, ?>> F field(String path, F field) {
        body.add(form.field(path, field));
        return field;
    }

    public void add(Component... components) {
        body.add(components);
    }

    /** Adds a button that leaves the dialog open. */
    public void sideAction(String verb, Runnable action) {
        Button button = Buttons.plain(verb, () -> form.attempt(action));
        button.getStyle().set("margin-inline-end", "auto");
        dialog.getFooter().add(button);
    }

    /** Takes a field that is placed elsewhere than straight in the dialog. */
    public <F extends Component & HasValidation & HasValue<?, ?>> F register(String path, F field) {
        return form.field(path, field);
    }

    public void open(String verb, Runnable action) {
        open("Cancel", verb, action);
    }

    public void openDestructive(String verb, Runnable action) {
        open("Go back", verb, action).addThemeVariants(ButtonVariant.LUMO_ERROR);
    }

    private Button open(String dismissal, String verb, Runnable action) {
        Button submit = Buttons.primary(verb, () -> submit(action));
        dialog.getFooter().add(Buttons.quiet(dismissal, dialog::close), submit);
        dialog.open();
        body.getElement().executeJs(KEYBOARD, submit);
        return submit;
    }

    private void submit(Runnable action) {
        // The second click of a double click arrives after the first has closed the dialog.
        if (dialog.isOpened()) {
            form.attempt(() -> {
                action.run();
                dialog.close();
            });
        }
    }
}
