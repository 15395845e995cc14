package dev.setpoint.ui.configure;

import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.ui.editor.SelectorEditor;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Form;
import java.util.List;
import java.util.Map;

/** The settings on offer for a selector's devices. They follow its model, and keep what has been entered. */
public final class SelectorSettings extends Div {
    private final Visit visit;
    private final FieldInputs inputs;
    private final SelectorEditor selector;
    private final List<DeviceDriver> likely;
    private SettingEditors editors;

    /** @param likely the models whose settings are offered while none is chosen */
    public SelectorSettings(
            Visit visit,
            Form form,
            SelectorEditor selector,
            List<DeviceDriver> likely,
            Map<SettingKey, SettingValue> start) {
        this.visit = visit;
        this.inputs = new FieldInputs(form, visit.times());
        this.selector = selector;
        this.likely = likely;
        editors = editorsFor(start);
        add(editors);
        selector.onModelChange(() -> {
            editors = editorsFor(editors.readComplete());
            removeAll();
            add(editors);
        });
    }

    /** Lists the drivers of the tenant's models, or all while it has no device. */
    public static List<DeviceDriver> driversIn(Visit visit) {
        Drivers drivers = visit.useCases().drivers();
        List<String> models = visit.useCases().fleet().models(visit.actor(), visit.tenantId(), DeviceFilter.ALL);
        return models.isEmpty()
                ? drivers.all()
                : models.stream().map(drivers::of).toList();
    }

    public Map<SettingKey, SettingValue> read() {
        Map<SettingKey, SettingValue> settings = editors.read();
        if (settings.isEmpty()) {
            throw Problem.invalid("settings", "Tick at least one setting.");
        }
        return settings;
    }

    List<DeviceDriver> drivers() {
        return selector.model()
                .map(model -> List.of(visit.useCases().drivers().of(model)))
                .orElse(likely);
    }

    /** A value that these models lack stays in view, so that saving never drops it unseen. */
    private SettingEditors editorsFor(Map<SettingKey, SettingValue> values) {
        List<SettingSpec> offered = SettingEditors.offeredBy(drivers());
        boolean covered = values.entrySet().stream()
                .allMatch(value -> offered.stream()
                        .anyMatch(spec -> spec.key().equals(value.getKey())
                                && spec.formOf(value.getValue()).isPresent()));
        return new SettingEditors(
                covered
                        ? offered
                        : SettingEditors.offeredBy(visit.useCases().drivers().all()),
                values,
                true,
                inputs);
    }
}
