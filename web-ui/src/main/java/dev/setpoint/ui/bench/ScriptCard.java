package dev.setpoint.ui.bench;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.mono;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.tag;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.bench.Workbench;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.driver.Console;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.ui.configure.FieldInput;
import dev.setpoint.ui.configure.FieldInputs;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.CopyField;
import dev.setpoint.ui.kit.Form;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import java.util.LinkedHashMap;
import java.util.Map;

/** The device's desired configuration as console commands, with what only a cable can set. */
final class ScriptCard extends Div {
    private final Visit visit;
    private final Device device;
    private final Form form = new Form();
    private final Map<String, FieldInput> extras = new LinkedHashMap<>();
    private final Div script = box("stack");

    ScriptCard(Visit visit, Device device) {
        this.visit = visit;
        this.device = device;
        show(SettingValue.EMPTY);
        FieldInputs inputs = new FieldInputs(form, visit.times());
        for (FieldSpec field : visit.useCases()
                .drivers()
                .of(device.model())
                .console()
                .orElseThrow()
                .extras()) {
            extras.put(field.name(), inputs.of(field, null, Workbench.EXTRAS + "." + field.name()));
        }
        Component more = tag(
                "details",
                tag("summary", text("strong", "Add a password, or what only a cable can set")),
                box(
                        "stack",
                        box(
                                "field-row",
                                extras.values().stream()
                                        .map(FieldInput::component)
                                        .toList()),
                        box("actions", Buttons.plain("Update the script", this::rewrite))));
        addClassNames("card", "bench");
        add(cardHeader("1. Type this"), box("card-body", form.refusal(), script, more));
    }

    void rewrite() {
        form.attempt(() -> show(FieldInput.readGiven(extras)));
    }

    private void show(SettingValue given) {
        Console.Script written =
                visit.useCases().workbench().script(visit.actor(), visit.tenantId(), device.id(), given);
        script.removeAll();
        script.add(note(written.instructions()));
        written.warnings().forEach(warning -> script.add(callout(Tone.CAUTION, warning)));
        written.leftOut().forEach(reason -> script.add(callout(Tone.BLOCKED, "Left out. " + reason)));
        script.add(
                new CopyField("Script", written.text()),
                tag(
                        "details",
                        tag("summary", text("strong", "What each line does")),
                        new Table<Console.Line>()
                                .column("Command", line -> mono(line.command()))
                                .text("Purpose", Console.Line::purpose)
                                .of(written.lines())));
    }
}
