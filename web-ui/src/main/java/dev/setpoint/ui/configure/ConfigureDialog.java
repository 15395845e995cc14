package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.ui.frame.Visit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes new settings for some devices. */
public final class ConfigureDialog implements RolloutDialog.Entry {
    private final SettingEditors editors;
    private final Div content;

    private ConfigureDialog(SettingEditors editors) {
        this.editors = editors;
        content = box(
                "stack", note("Tick what should change. Nothing is sent until you have seen the preview."), editors);
    }

    public static void forDevices(Visit visit, DeviceFilter devices) {
        open(visit, devices, Words.count(visit.countDevices(devices), "device"), Map.of());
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
        open(visit, DeviceFilter.only(assessed.device().id()), assessed.device().name(), start);
    }

    @Override
    public Component component() {
        return content;
    }

    @Override
    public Change read() {
        Map<SettingKey, SettingValue> settings = editors.read();
        if (settings.isEmpty()) {
            throw Problem.invalid("settings", "Tick at least one setting to change.");
        }
        return new Change.Configure(settings);
    }

    private static void open(Visit visit, DeviceFilter devices, String subject, Map<SettingKey, SettingValue> start) {
        List<SettingSpec> specs = SettingEditors.offeredBy(RolloutDialog.driversOf(visit, devices));
        if (specs.isEmpty()) {
            throw Problem.conflict("Setpoint only reads this model, and has no settings for it.");
        }
        RolloutDialog.open(
                visit,
                "Configure " + subject,
                devices,
                form -> new ConfigureDialog(
                        new SettingEditors(specs, start, false, new FieldInputs(form, visit.times()))));
    }
}
