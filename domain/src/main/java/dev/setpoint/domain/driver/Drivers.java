package dev.setpoint.domain.driver;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The catalogue of device models. */
public final class Drivers {
    private final List<DeviceDriver> all;

    public Drivers(List<DeviceDriver> all) {
        this.all = List.copyOf(all);
    }

    public List<DeviceDriver> all() {
        return all;
    }

    public DeviceDriver of(String model) {
        return all.stream()
                .filter(driver -> driver.model().equalsIgnoreCase(model.strip()))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "model",
                        Text.quoted(model) + " is not a supported model. Use one of: "
                                + all.stream().map(DeviceDriver::model).collect(joining(", ")) + "."));
    }

    /**
     * Returns the settings with their defaults filled in.
     *
     * @throws Problem if a value is wrong on every firmware of every one of these models
     */
    public Map<SettingKey, SettingValue> validate(Collection<String> models, Map<SettingKey, SettingValue> settings) {
        if (settings.isEmpty()) {
            throw Problem.invalid("settings", "Give at least one setting to change.");
        }
        List<DeviceDriver> drivers =
                models.isEmpty() ? all : models.stream().map(this::of).toList();
        Map<SettingKey, SettingValue> valid = new TreeMap<>();
        settings.forEach((key, value) -> valid.put(key, validate(drivers, key, value)));
        drivers.forEach(driver -> driver.checkTogether(valid));
        return valid;
    }

    private static SettingValue validate(List<DeviceDriver> drivers, SettingKey key, SettingValue value) {
        Problem refusal = null;
        for (SettingSpec spec :
                drivers.stream().flatMap(driver -> driver.setting(key).stream()).toList()) {
            try {
                return spec.validate(value);
            } catch (Problem problem) {
                refusal = problem;
            }
        }
        if (refusal != null) {
            throw refusal;
        }
        String known = drivers.stream()
                .flatMap(driver -> driver.settings().stream())
                .map(spec -> spec.key().value())
                .distinct()
                .collect(joining(", "));
        throw Problem.invalid(
                "settings",
                "These devices have no setting " + Text.quoted(key.value()) + ". They have: " + known + ".");
    }

    /** Returns a setting's name on a page. */
    public String label(SettingKey key) {
        return all.stream()
                .flatMap(driver -> driver.setting(key).stream())
                .map(SettingSpec::label)
                .findFirst()
                .orElse(key.value());
    }

    /** Puts a value in plain words, whichever model it is for. */
    public String describe(SettingKey key, SettingValue value) {
        return all.stream()
                .filter(driver -> driver.setting(key).isPresent())
                .map(driver -> driver.describe(key, value))
                .findFirst()
                .orElseGet(value::toString);
    }

    /** Puts several settings in one line, such as "Uplink interval: every 10 min; Alarm: off". */
    public String describe(Map<SettingKey, SettingValue> settings) {
        return settings.entrySet().stream()
                .map(setting -> label(setting.getKey()) + ": " + describe(setting.getKey(), setting.getValue()))
                .collect(joining("; "));
    }
}
