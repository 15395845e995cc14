package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.Preview;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Dialogs;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import java.util.List;
import java.util.function.Function;

/** Takes a change for some devices, shows what it would do, and starts the rollout. */
final class RolloutDialog {
    /** The first step, in which the change is entered. */
    interface Entry {
        Component component();

        /** Returns what was entered, as a request for these devices that starts at once. */
        RolloutRequest read(DeviceFilter devices);
    }

    private final Visit visit;
    private final DeviceFilter devices;
    private final String verb;
    private final Dialog dialog;
    private final Form form = new Form();
    private final Entry entry;
    private final StartTime startTime;
    private final TextField name = form.field("name", Fields.text("Name of the rollout", "", ""));
    private final TextField confirmation = form.field("confirm", Fields.text("", "", ""));
    private final PreviewPanel previewPanel;
    private final Div previewStep;

    RolloutDialog(Visit visit, DeviceFilter devices, String verb, Function<Form, Entry> entry) {
        this.visit = visit;
        this.devices = devices;
        this.verb = verb;
        this.entry = entry.apply(form);
        startTime = new StartTime(visit.times(), form);
        previewPanel = new PreviewPanel(visit.useCases().drivers());
        name.setPlaceholder("Optional");
        previewStep = box("stack", previewPanel, box("launch", name, startTime), confirmation);
        dialog = Dialogs.titled(verb, "840px");
        dialog.add(box("stack", form.refusal(), this.entry.component(), previewStep));
    }

    /** Lists the drivers of the selected devices' models. */
    static List<DeviceDriver> driversOf(Visit visit, DeviceFilter devices) {
        List<String> models = visit.useCases().fleet().models(visit.actor(), visit.tenantId(), devices);
        if (models.isEmpty()) {
            throw Problem.conflict("No device is selected any more.");
        }
        return models.stream().map(visit.useCases().drivers()::of).toList();
    }

    void open() {
        open(Words.count(count(), "device"));
    }

    void open(String subject) {
        dialog.setHeaderTitle(verb + " " + subject);
        showEntry();
        dialog.open();
    }

    private void showEntry() {
        showStep(
                false,
                Buttons.quiet("Cancel", dialog::close),
                Buttons.primary("Preview", () -> form.attempt(this::preview)));
    }

    private void preview() {
        Preview preview = visit.useCases().rollouts().preview(visit.actor(), visit.tenantId(), entry.read(devices));
        previewPanel.show(preview);
        confirmation.clear();
        confirmation.setVisible(preview.confirmation() != null);
        confirmation.setLabel("Type \"" + preview.confirmation() + "\" to confirm");
        showStep(
                true,
                Buttons.quiet("Cancel", dialog::close),
                Buttons.plain("Back", () -> form.attempt(this::showEntry)),
                Buttons.primary("Start rollout", () -> form.attempt(() -> start(preview))));
    }

    private void start(Preview seen) {
        // The second click of a double click arrives after the first has closed the dialog.
        if (!dialog.isOpened()) {
            return;
        }
        var request = new RolloutRequest(
                name.getValue(),
                devices,
                seen.change(),
                PlanForm.startingAt(startTime.read().orElse(null)),
                confirmation.getValue());
        long matching = count();
        if (matching != seen.devices()) {
            dialog.setHeaderTitle(verb + " " + Words.count(matching, "device"));
            preview();
            throw Problem.conflict("The devices that match have changed. Check the new preview, then start again.");
        }
        RolloutProgress started = visit.useCases().rollouts().start(visit.actor(), visit.tenantId(), request);
        dialog.close();
        visit.go(visit.links().rollout(started.rollout().id()));
    }

    private long count() {
        return visit.useCases().fleet().count(visit.actor(), visit.tenantId(), devices);
    }

    private void showStep(boolean previewing, Component... buttons) {
        entry.component().setVisible(!previewing);
        previewStep.setVisible(previewing);
        dialog.getFooter().removeAll();
        dialog.getFooter().add(buttons);
    }
}
