package dev.setpoint.ui.kit;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.mono;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;

/** A value to paste somewhere else, with a button that copies it. */
public final class CopyField extends Div {
    // Browsers give the clipboard only to the click itself, and only over HTTPS or on localhost. Elsewhere the value
    // is left selected.
    private static final String COPY_ON_CLICK = """
            this.addEventListener('click', async () => {
              getSelection().selectAllChildren($0);
              await navigator.clipboard?.writeText($0.textContent);
              this.textContent = navigator.clipboard ? 'Copied' : 'Selected';
            })""";

    public CopyField(String name, String value) {
        Span shown = mono(value);
        Button copy = new Button("Copy");
        copy.setAriaLabel("Copy " + name);
        copy.getElement().executeJs(COPY_ON_CLICK, shown.getElement());
        addClassName("copy-field");
        add(text("caption", name), box("copy-value", shown, copy));
    }
}
