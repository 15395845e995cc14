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
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.wording.Labels;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes an action for some devices. Those that need the admin role are offered only to admins. */
public final class ActionDialog implements RolloutDialog.Entry {
    private static final String PATH = "action";

    private final FieldInputs fieldInputs;
    private final Select<ActionSpec> choice;
    private final Div fields = box("field-row");
    private final Paragraph advice = note("Nothing is sent until you have seen the preview.");
    private final Div content;
    private final Map<String, FieldInput> inputs = new LinkedHashMap<>();

    private ActionDialog(List<ActionSpec> specs, FieldInputs fieldInputs) {
        this.fieldInputs = fieldInputs;
        choice = fieldInputs.form().field(PATH, Fields.choice("Action", specs, ActionSpec::label));
        choice.setPlaceholder("Choose one");
        choice.clear();
        choice.addValueChangeListener(chosen -> showFields(chosen.getValue()));
        content = box("setting-body action-body", choice, fields, advice);
    }

    public static void forDevices(Visit visit, DeviceFilter devices) {
        dialog(visit, devices).open();
    }

    public static void forDevice(Visit visit, Device device) {
        dialog(visit, DeviceFilter.only(device.id())).open(device.name());
    }

    @Override
    public Component component() {
        return content;
    }

    @Override
    public RolloutRequest read(DeviceFilter devices) {
        ActionSpec spec = choice.getOptionalValue().orElseThrow(() -> Problem.invalid(PATH, "Choose an action."));
        return new RolloutRequest("", devices, new Action(spec.name(), FieldInput.readAll(inputs)), null);
    }

    private static RolloutDialog dialog(Visit visit, DeviceFilter devices) {
        Map<String, ActionSpec> specs = new LinkedHashMap<>();
        RolloutDialog.driversOf(visit, devices).stream()
                .sorted(Comparator.comparing(driver -> -driver.actions().size()))
                .flatMap(driver -> driver.actions().stream())
                .filter(spec -> spec.risk() != ActionSpec.Risk.HAZARDOUS || visit.may(Role.ADMIN))
                .forEach(spec -> specs.putIfAbsent(spec.name(), spec));
        if (specs.isEmpty()) {
            throw Problem.conflict("Setpoint only reads this model, and has no actions for it.");
        }
        return new RolloutDialog(
                visit,
                devices,
                "Run an action on",
                form -> new ActionDialog(List.copyOf(specs.values()), new FieldInputs(form, visit.times())));
    }

    private void showFields(ActionSpec spec) {
        inputs.clear();
        fields.removeAll();
        for (FieldSpec field : spec.fields()) {
            FieldInput input = fieldInputs.of(field, field.fallback(), ActionSpec.PARAMETERS + "." + field.name());
            inputs.put(field.name(), input);
            fields.add(input.component());
        }
        advice.setText(spec.advice() + Labels.needs(spec.firmware()));
    }
}
