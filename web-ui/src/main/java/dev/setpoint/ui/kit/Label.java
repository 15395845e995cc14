package dev.setpoint.ui.kit;

import com.vaadin.flow.component.html.Span;

/** A state as people see it: a word, a colour, and a sentence that says what it means. */
public record Label(String word, Tone tone, String meaning) {
    public Label(String word, Tone tone) {
        this(word, tone, "");
    }

    public Span badge() {
        Span badge = Parts.text("badge " + tone.className(), word);
        if (!meaning.isEmpty()) {
            badge.setTitle(meaning);
        }
        return badge;
    }
}
