package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.wording.Labels;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes an action and its parameters. Those that need the admin role are offered only to admins. */
final class ActionEditor extends Div implements RolloutDialog.Entry {
    private static final String PATH = "action";

    private final FieldInputs fieldInputs;
    private final Select<ActionSpec> choice;
    private final Div fields = box("field-row");
    private final Paragraph advice = note("");
    private final Map<String, FieldInput> inputs = new LinkedHashMap<>();

    ActionEditor(List<ActionSpec> specs, FieldInputs fieldInputs) {
        this.fieldInputs = fieldInputs;
        choice = fieldInputs.form().field(PATH, Fields.choice("Action", specs, ActionSpec::label));
        choice.setPlaceholder("Choose one");
        choice.clear();
        choice.addValueChangeListener(chosen -> showFields(chosen.getValue()));
        addClassNames("setting-body", "action-body");
        add(choice, fields, advice);
    }

    static List<ActionSpec> offeredBy(List<DeviceDriver> drivers, Visit visit) {
        Map<String, ActionSpec> specs = new LinkedHashMap<>();
        drivers.stream()
                .sorted(Comparator.comparing(driver -> -driver.actions().size()))
                .flatMap(driver -> driver.actions().stream())
                .filter(spec -> spec.risk() != ActionSpec.Risk.HAZARDOUS || visit.may(Role.ADMIN))
                .forEach(spec -> specs.putIfAbsent(spec.name(), spec));
        return List.copyOf(specs.values());
    }

    void advise(String text) {
        advice.setText(text);
    }

    @Override
    public Component component() {
        return this;
    }

    @Override
    public Change read() {
        ActionSpec spec = choice.getOptionalValue().orElseThrow(() -> Problem.invalid(PATH, "Choose an action."));
        return new Change.Act(new Action(spec.name(), FieldInput.readAll(inputs)));
    }

    private void showFields(ActionSpec spec) {
        inputs.clear();
        fields.removeAll();
        for (FieldSpec field : spec.fields()) {
            FieldInput input = fieldInputs.of(field, field.fallback(), ActionSpec.PARAMETERS + "." + field.name());
            inputs.put(field.name(), input);
            fields.add(input.component());
        }
        advise(spec.advice() + Labels.needs(spec.firmware()));
    }
}
