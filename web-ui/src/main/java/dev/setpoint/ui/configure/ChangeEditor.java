package dev.setpoint.ui.configure;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.ui.editor.SelectorEditor;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Takes either settings or an action, for the devices of a selector. */
public final class ChangeEditor extends Div {
    private final Visit visit;
    private final Form form;
    private final RadioButtonGroup<Boolean> acts = Fields.either("", "Change settings", "Run an action");
    private final SelectorSettings settings;
    private ActionEditor action;

    /** @param likely the models whose settings and actions are offered while none is chosen */
    public ChangeEditor(Visit visit, Form form, SelectorEditor selector, List<DeviceDriver> likely) {
        this.visit = visit;
        this.form = form;
        settings = new SelectorSettings(visit, form, selector, likely, Map.of());
        action = actionEditor(visit, form, settings.drivers());
        acts.setAriaLabel("Kind of change");
        acts.addValueChangeListener(change -> showChosen());
        selector.onModelChange(this::offerActionsAnew);
        add(acts, settings, action);
        showChosen();
    }

    public Change read() {
        return acts.getValue() ? action.read() : new Change.Configure(settings.read());
    }

    /** Tells the listener whether it is now an action. */
    public void onKindChange(Consumer<Boolean> listener) {
        acts.addValueChangeListener(change -> listener.accept(change.getValue()));
    }

    private void offerActionsAnew() {
        remove(action);
        action = actionEditor(visit, form, settings.drivers());
        add(action);
        showChosen();
    }

    private void showChosen() {
        settings.setVisible(!acts.getValue());
        action.setVisible(acts.getValue());
    }

    private static ActionEditor actionEditor(Visit visit, Form form, List<DeviceDriver> drivers) {
        return new ActionEditor(ActionEditor.offeredBy(drivers, visit), new FieldInputs(form, visit.times()));
    }
}
