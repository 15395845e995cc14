package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.rollout.Preview;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Dialogs;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.Form;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes new settings for some devices, shows what they would do, and starts the rollout. */
public final class ConfigureDialog {
    private final Visit visit;
    private final DeviceFilter devices;
    private final Dialog dialog;
    private final Form form = new Form();
    private final List<SettingEditor> editors;
    private final StartTime startTime;
    private final TextField name = form.field("name", Fields.text("Name of the rollout", "", ""));
    private final PreviewPanel previewPanel;
    private final Div settingsStep;
    private final Div previewStep;

    private ConfigureDialog(Visit visit, DeviceFilter devices, String subject, Map<SettingKey, SettingValue> start) {
        this.visit = visit;
        this.devices = devices;
        editors = specs().stream()
                .map(spec -> new SettingEditor(spec, start.get(spec.key()), form))
                .toList();
        startTime = new StartTime(visit.times(), form);
        previewPanel = new PreviewPanel(visit.useCases().drivers());
        name.setPlaceholder("Optional");

        settingsStep = box("stack", note("Tick what should change. Nothing is sent until you have seen the preview."));
        editors.forEach(settingsStep::add);
        previewStep = box("stack", previewPanel, box("launch", name, startTime));
        dialog = Dialogs.titled("Configure " + subject, "840px");
        dialog.add(box("stack", form.refusal(), settingsStep, previewStep));
        showSettings();
    }

    public static void forDevices(Visit visit, DeviceFilter devices) {
        long count = visit.useCases().fleet().count(visit.actor(), visit.tenantId(), devices);
        if (count == 0) {
            throw Problem.conflict("No device is selected any more.");
        }
        new ConfigureDialog(visit, devices, Words.count(count, "device"), Map.of()).dialog.open();
    }

    /** Starts from what the device should hold or, failing that, does. */
    public static void forDevice(Visit visit, AssessedDevice assessed) {
        Map<SettingKey, SettingValue> start = new HashMap<>();
        for (SettingStatus status : assessed.settings()) {
            Optional.ofNullable(status.desired())
                    .map(Desired::value)
                    .or(() -> Optional.ofNullable(status.reported()))
                    .ifPresent(value -> start.put(status.key(), value));
        }
        Device device = assessed.device();
        new ConfigureDialog(visit, DeviceFilter.only(device.id()), device.name(), start).dialog.open();
    }

    /** Lists each setting that any of the selected models has. The preview names the devices that lack it. */
    private Collection<SettingSpec> specs() {
        Map<SettingKey, SettingSpec> specs = new LinkedHashMap<>();
        for (String model : visit.useCases().fleet().models(visit.actor(), visit.tenantId(), devices)) {
            visit.useCases().drivers().of(model).settings().forEach(spec -> specs.putIfAbsent(spec.key(), spec));
        }
        return specs.values();
    }

    private void showSettings() {
        showStep(
                settingsStep,
                Buttons.quiet("Cancel", dialog::close),
                Buttons.primary("Preview", () -> form.attempt(this::preview)));
    }

    private void preview() {
        Map<SettingKey, SettingValue> settings = new HashMap<>();
        editors.forEach(editor -> editor.read().ifPresent(value -> settings.put(editor.key(), value)));
        if (settings.isEmpty()) {
            throw Problem.invalid("settings", "Tick at least one setting to change.");
        }
        Preview preview = visit.useCases()
                .rollouts()
                .preview(visit.actor(), visit.tenantId(), new RolloutRequest("", devices, settings, null));
        previewPanel.show(preview);
        showStep(
                previewStep,
                Buttons.quiet("Cancel", dialog::close),
                Buttons.plain("Back", () -> form.attempt(this::showSettings)),
                Buttons.primary("Start rollout", () -> form.attempt(() -> start(preview))));
    }

    private void start(Preview seen) {
        // The second click of a double click arrives after the first has closed the dialog.
        if (!dialog.isOpened()) {
            return;
        }
        var request = new RolloutRequest(
                name.getValue(), devices, seen.settings(), startTime.read().orElse(null));
        long matching = visit.useCases().fleet().count(visit.actor(), visit.tenantId(), devices);
        if (matching != seen.devices()) {
            dialog.setHeaderTitle("Configure " + Words.count(matching, "device"));
            preview();
            throw Problem.conflict("The devices that match have changed. Check the new preview, then start again.");
        }
        RolloutProgress started = visit.useCases().rollouts().start(visit.actor(), visit.tenantId(), request);
        dialog.close();
        visit.go(visit.links().rollout(started.rollout().id()));
    }

    private void showStep(Div step, Component... buttons) {
        settingsStep.setVisible(step.equals(settingsStep));
        previewStep.setVisible(step.equals(previewStep));
        dialog.getFooter().removeAll();
        dialog.getFooter().add(buttons);
    }
}
