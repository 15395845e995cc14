package dev.setpoint.domain.driver;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
        List<DeviceDriver> drivers = of(models);
        Map<SettingKey, SettingValue> valid = new TreeMap<>();
        settings.forEach((key, value) -> valid.put(key, validate(drivers, key, value)));
        drivers.stream()
                .flatMap(driver -> driver.conflicts(valid).stream())
                .filter(conflict -> conflict.kind() != Conflict.Kind.VACANT)
                .findFirst()
                .ifPresent(conflict -> {
                    SettingKey key = conflict.dependent();
                    boolean hasModes =
                            valid.getOrDefault(key, SettingValue.EMPTY).mode().isPresent();
                    throw Problem.invalid(hasModes ? key.path(SettingValue.MODE) : key.path(), conflict.reason());
                });
        return valid;
    }

    /**
     * Returns the action with its defaults filled in.
     *
     * @throws Problem if it is wrong on every firmware of every one of these models
     */
    public Action validate(Collection<String> models, Action action) {
        List<DeviceDriver> drivers = of(models);
        List<DeviceDriver> able = drivers.stream()
                .filter(driver -> driver.action(action.name()).isPresent())
                .toList();
        return firstAccepted(able, driver -> {
                    Action valid = driver.action(action.name()).orElseThrow().validate(action.parameters());
                    driver.check(valid);
                    return valid;
                })
                .orElseThrow(() -> noSuch(
                        "action",
                        "action",
                        action.name(),
                        drivers.stream()
                                .flatMap(driver -> driver.actions().stream())
                                .map(ActionSpec::name)));
    }

    /** Returns what an admin must type before a change that loses data or can strand a device. */
    public Optional<String> confirmationFor(Map<SettingKey, SettingValue> settings, @Nullable Action action) {
        Stream<String> forms = all.stream()
                .flatMap(driver -> driver.settings().stream())
                .flatMap(spec -> Optional.ofNullable(settings.get(spec.key()))
                        .flatMap(spec::formOf)
                        .filter(SettingForm::hazardous)
                        .map(SettingForm::label)
                        .stream());
        Stream<String> actions = all.stream()
                .flatMap(driver -> driver.actions().stream())
                .filter(spec ->
                        action != null && spec.name().equals(action.name()) && spec.risk() == ActionSpec.Risk.HAZARDOUS)
                .map(ActionSpec::label);
        return Stream.concat(forms, actions).findFirst().map(label -> label.toLowerCase(Locale.ROOT));
    }

    /** Refuses a value that only one device can have, such as a sensor's address. */
    public void refuseIndividual(Map<SettingKey, SettingValue> settings, String remedy) {
        settings.forEach((key, value) -> all.stream()
                .flatMap(driver -> driver.setting(key).flatMap(spec -> spec.formOf(value)).stream())
                .flatMap(form -> form.fields().stream())
                .filter(FieldSpec.Address.class::isInstance)
                .findFirst()
                .ifPresent(field -> {
                    throw Problem.invalid(key.path(field.name()), "A sensor belongs to one device. " + remedy);
                }));
    }

    /** Puts a valid action in plain words, whichever model it is for. */
    public String describe(Action action) {
        if (action.equals(DialIn.CHANGE_PASSWORD)) {
            return "Change the password";
        }
        return all.stream()
                .filter(driver -> driver.action(action.name()).isPresent())
                .map(driver -> driver.describe(action))
                .findFirst()
                .orElseGet(action::name);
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
                .max(Comparator.comparing(driver ->
                        driver.setting(key).flatMap(spec -> spec.formOf(value)).isPresent()))
                .map(driver -> driver.describe(key, value))
                .orElseGet(value::toString);
    }

    /** Puts several settings in one line, such as "Uplink interval: every 10 min; Alarm: off". */
    public String describe(Map<SettingKey, SettingValue> settings) {
        return settings.entrySet().stream()
                .map(setting -> label(setting.getKey()) + ": " + describe(setting.getKey(), setting.getValue()))
                .collect(joining("; "));
    }

    private List<DeviceDriver> of(Collection<String> models) {
        return models.isEmpty() ? all : models.stream().map(this::of).toList();
    }

    private static SettingValue validate(List<DeviceDriver> drivers, SettingKey key, SettingValue value) {
        // The models that have the value's form know best what is wrong with it.
        List<SettingSpec> specs = drivers.stream()
                .flatMap(driver -> driver.setting(key).stream())
                .sorted(Comparator.comparing(spec -> spec.formOf(value).isEmpty()))
                .toList();
        return firstAccepted(specs, spec -> spec.validate(value))
                .orElseThrow(() -> noSuch(
                        "settings",
                        "setting",
                        key.value(),
                        drivers.stream()
                                .flatMap(driver -> driver.settings().stream())
                                .map(spec -> spec.key().value())));
    }

    /** Returns the first result, or throws the first refusal if all refuse. It is empty if there is nobody to ask. */
    private static <J, R> Optional<R> firstAccepted(List<J> judges, Function<J, R> judgement) {
        List<Problem> refusals = new ArrayList<>();
        for (J judge : judges) {
            try {
                return Optional.of(judgement.apply(judge));
            } catch (Problem problem) {
                refusals.add(problem);
            }
        }
        if (!refusals.isEmpty()) {
            throw refusals.get(0);
        }
        return Optional.empty();
    }

    private static Problem noSuch(String field, String kind, String name, Stream<String> known) {
        String names = known.distinct().collect(joining(", "));
        return Problem.invalid(
                field,
                "These devices have no " + kind + " " + Text.quoted(name) + ". They have"
                        + (names.isEmpty() ? " none" : ": " + names) + ".");
    }
}
