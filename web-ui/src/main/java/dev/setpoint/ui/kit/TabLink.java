package dev.setpoint.ui.kit;

import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import dev.setpoint.ui.wording.Amounts;

/** One of the links above a list that narrow it. */
public final class TabLink {
    private TabLink() {}

    public static Component all(String href, boolean current, long count) {
        return of(href, current, nothing(), "All", count);
    }

    /** One that would list nothing is left out, unless it is the current one. */
    public static Component of(String href, boolean current, Label label, long count) {
        return count == 0 && !current
                ? nothing()
                : of(href, current, text("dot " + label.tone().className(), ""), label.word(), count);
    }

    private static Component of(String href, boolean current, Component dot, String word, long count) {
        Anchor tab = link(href, "tab", dot, text(word), text("strong", Amounts.number(count)));
        if (current) {
            tab.getElement().setAttribute("aria-current", "true");
        }
        return tab;
    }
}
