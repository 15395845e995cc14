package dev.setpoint.ui.configure;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.ui.frame.Visit;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Takes new settings for some devices. */
public final class ConfigureDialog implements RolloutDialog.Entry {
    private final List<SettingEditor> editors;
    private final Div content =
            box("stack", note("Tick what should change. Nothing is sent until you have seen the preview."));

    private ConfigureDialog(Collection<SettingSpec> specs, Map<SettingKey, SettingValue> start, FieldInputs inputs) {
        editors = specs.stream()
                .map(spec -> new SettingEditor(spec, start.get(spec.key()), inputs))
                .toList();
        content.add(box("setting-editors", editors));
    }

    public static void forDevices(Visit visit, DeviceFilter devices) {
        dialog(visit, devices, Map.of()).open();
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
        dialog(visit, DeviceFilter.only(assessed.device().id()), start)
                .open(assessed.device().name());
    }

    @Override
    public Component component() {
        return content;
    }

    @Override
    public RolloutRequest read(DeviceFilter devices) {
        Map<SettingKey, SettingValue> settings = new HashMap<>();
        editors.forEach(editor -> editor.read().ifPresent(value -> settings.put(editor.key(), value)));
        if (settings.isEmpty()) {
            throw Problem.invalid("settings", "Tick at least one setting to change.");
        }
        return new RolloutRequest("", devices, settings, null);
    }

    /** Offers each setting and form that any of the selected models has. The preview names the devices that lack it. */
    private static RolloutDialog dialog(Visit visit, DeviceFilter devices, Map<SettingKey, SettingValue> start) {
        Map<SettingKey, SettingSpec> specs = new LinkedHashMap<>();
        RolloutDialog.driversOf(visit, devices).stream()
                .sorted(Comparator.comparing(driver -> -driver.settings().size()))
                .flatMap(driver -> driver.settings().stream())
                .forEach(spec -> specs.merge(spec.key(), spec, ConfigureDialog::union));
        if (specs.isEmpty()) {
            throw Problem.conflict("Setpoint only reads this model, and has no settings for it.");
        }
        return new RolloutDialog(
                visit,
                devices,
                "Configure",
                form -> new ConfigureDialog(specs.values(), start, new FieldInputs(form, visit.times())));
    }

    private static SettingSpec union(SettingSpec first, SettingSpec second) {
        Stream<SettingForm> more = second.forms().stream()
                .filter(form -> first.forms().stream().noneMatch(known -> Objects.equals(known.mode(), form.mode())));
        return new SettingSpec(
                first.key(),
                first.label(),
                first.risk(),
                Stream.concat(first.forms().stream(), more).toList());
    }
}
