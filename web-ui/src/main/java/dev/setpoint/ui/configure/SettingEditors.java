package dev.setpoint.ui.configure;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.ui.kit.Parts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A form for each of some settings. Those of a group are folded away under its name. */
public final class SettingEditors extends Div {
    private final List<SettingEditor> editors = new ArrayList<>();

    /** The settings that have a value to start from are ticked, if so asked. */
    public SettingEditors(
            List<SettingSpec> specs, Map<SettingKey, SettingValue> start, boolean ticked, FieldInputs inputs) {
        addClassName("setting-editors");
        Map<String, Details> groups = new HashMap<>();
        for (SettingSpec spec : specs) {
            SettingEditor editor = new SettingEditor(spec, start.get(spec.key()), inputs);
            editors.add(editor);
            boolean open = ticked && start.containsKey(spec.key());
            if (open) {
                editor.tick();
            }
            if (spec.group().isEmpty()) {
                add(editor);
            } else {
                Details group = groups.computeIfAbsent(spec.group(), name -> addGroup(name, formLabel(spec, start)));
                group.add(editor);
                group.setOpened(group.isOpened() || open);
            }
        }
    }

    /** Lists each setting and form that any of these models has. A preview names the devices that lack it. */
    public static List<SettingSpec> offeredBy(List<DeviceDriver> drivers) {
        Map<SettingKey, SettingSpec> specs = new LinkedHashMap<>();
        drivers.stream()
                .sorted(Comparator.comparing(
                                (DeviceDriver driver) -> driver.dialIn().isPresent())
                        .thenComparing(driver -> -driver.settings().size()))
                .flatMap(driver -> driver.settings().stream())
                .forEach(spec -> specs.merge(spec.key(), spec, SettingEditors::union));
        return List.copyOf(specs.values());
    }

    /** Returns the values of the settings that are ticked. */
    public Map<SettingKey, SettingValue> read() {
        Map<SettingKey, SettingValue> settings = new HashMap<>();
        editors.forEach(editor -> editor.read().ifPresent(value -> settings.put(editor.key(), value)));
        return settings;
    }

    /** Returns the values that are ticked and filled in, and passes over those that are half entered. */
    Map<SettingKey, SettingValue> readComplete() {
        Map<SettingKey, SettingValue> settings = new HashMap<>();
        editors.forEach(editor -> editor.readIfComplete().ifPresent(value -> settings.put(editor.key(), value)));
        return settings;
    }

    /** A group's first setting says what it holds, such as the type of a slot's sensor. */
    private static String formLabel(SettingSpec spec, Map<SettingKey, SettingValue> start) {
        return Optional.ofNullable(start.get(spec.key()))
                .flatMap(spec::formOf)
                .map(SettingForm::label)
                .orElse("");
    }

    private Details addGroup(String name, String holds) {
        Details group = new Details(Parts.box("title-line", Parts.text("strong", name), Parts.muted(holds)));
        group.addClassName("setting-group");
        add(group);
        return group;
    }

    private static SettingSpec union(SettingSpec first, SettingSpec second) {
        Stream<SettingForm> more = second.forms().stream()
                .filter(form -> first.forms().stream().noneMatch(known -> Objects.equals(known.mode(), form.mode())));
        return new SettingSpec(
                first.key(),
                first.label(),
                first.risk(),
                Stream.concat(first.forms().stream(), more).toList(),
                first.group());
    }
}
