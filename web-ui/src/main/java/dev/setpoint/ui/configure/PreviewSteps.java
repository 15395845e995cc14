package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.nothing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Dialogs;
import dev.setpoint.ui.kit.Form;
import org.jspecify.annotations.Nullable;

/** A dialog in which a change is entered, then planned beside its preview, and only then started. */
final class PreviewSteps {
    private final Dialog dialog = Dialogs.titled("", "840px");
    private final Form form;
    private final @Nullable Component entry;
    private final Component previewed;
    private final Runnable preview;
    private final Button start;

    /** @param entry null if the change is settled already */
    PreviewSteps(
            Form form, @Nullable Component entry, Component previewed, Runnable preview, String verb, Runnable launch) {
        this.form = form;
        this.entry = entry;
        this.previewed = previewed;
        this.preview = preview;
        start = Buttons.primary(verb, () -> start(launch));
        dialog.add(box("stack", form.refusal(), entry == null ? nothing() : entry, previewed));
    }

    void open(String title) {
        dialog.setHeaderTitle(title);
        if (entry == null) {
            showPreview();
        } else {
            showEntry();
        }
        dialog.open();
    }

    private void showEntry() {
        show(false, Buttons.primary("Preview", () -> form.attempt(this::showPreview)));
    }

    private void showPreview() {
        preview.run();
        show(true, entry == null ? nothing() : Buttons.plain("Back", () -> form.attempt(this::showEntry)), start);
    }

    private void start(Runnable launch) {
        // The second click of a double click arrives after the first has closed the dialog.
        if (dialog.isOpened()) {
            form.attempt(() -> {
                launch.run();
                dialog.close();
            });
        }
    }

    private void show(boolean previewing, Component... buttons) {
        if (entry != null) {
            entry.setVisible(!previewing);
        }
        previewed.setVisible(previewing);
        dialog.getFooter().removeAll();
        dialog.getFooter().add(Buttons.quiet("Cancel", dialog::close));
        dialog.getFooter().add(buttons);
    }
}
