package dev.setpoint.ui.report;

import static dev.setpoint.ui.kit.Parts.fold;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.report.Scope;
import dev.setpoint.ui.editor.SelectorEditor;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;

/** Takes what a report is about, whatever its period. */
final class ScopeEditor extends Div {
    private final SelectorEditor selector;
    private final TextField title;
    private final LimitsEditor limits;

    ScopeEditor(Visit visit, Form form, Scope start) {
        selector = SelectorEditor.inTenant(visit, form, start.selector());
        title = form.field("title", Fields.text("Title", start.title(), ""));
        limits = new LimitsEditor(visit.unit(), start.limits());
        Details more = fold("Title and limits", title, limits);
        more.setOpened(!start.limits().isEmpty());
        addClassName("scope-editor");
        add(selector, more);
    }

    Scope read() {
        return new Scope(title.getValue(), selector.read(), limits.read());
    }
}
