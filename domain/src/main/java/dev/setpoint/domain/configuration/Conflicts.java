package dev.setpoint.domain.configuration;

import dev.setpoint.domain.driver.Conflict;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds settings that cannot work beside the others that a device has or is to get. */
public final class Conflicts {
    private final Twin twin;
    private final DeviceDriver driver;
    private final Map<SettingKey, SettingValue> held;
    private final List<Conflict> intended;

    public Conflicts(Twin twin, DeviceDriver driver) {
        this.twin = twin;
        this.driver = driver;
        this.held = twin.settingsWith(Evidence.DELIVERED);
        Map<SettingKey, SettingValue> values = new HashMap<>(held);
        values.putAll(twin.desiredValues());
        this.intended = driver.conflicts(values);
    }

    /** Returns why the desired value must not be sent: it would not work, or would stop another setting from working. */
    public Optional<String> forbidding(SettingKey key) {
        return intended.stream()
                .filter(conflict -> conflict.dependent().equals(key)
                        || (conflict.kind() == Conflict.Kind.EXCLUSIVE
                                && conflict.obstacle().equals(key)))
                .map(Conflict::reason)
                .findFirst();
    }

    /** Returns why a value that the device holds does not work, unless what is desired would mend that. */
    Optional<String> disabling(SettingKey key) {
        return disabledAmong(driver.conflicts(held), key)
                .flatMap(conflict -> disabledAmong(intended, key))
                .map(Conflict::reason);
    }

    /** Judges a value that gives way to another. One that lost what it applied to, and not by request, is a fault. */
    Optional<Verdict> yielding(SettingKey key) {
        return disabledAmong(intended, key)
                .filter(conflict -> conflict.kind() != Conflict.Kind.EXCLUSIVE)
                .map(conflict -> {
                    boolean asIntended = twin.setting(key).progress() == Progress.OWED
                            || twin.setting(conflict.obstacle()).desired().isPresent();
                    boolean idle = conflict.kind() == Conflict.Kind.VACANT && asIntended;
                    return new Verdict(idle ? Cause.NOT_APPLICABLE : Cause.CANNOT_WORK, conflict.reason());
                });
    }

    private static Optional<Conflict> disabledAmong(List<Conflict> conflicts, SettingKey key) {
        return conflicts.isEmpty()
                ? Optional.empty()
                : conflicts.stream()
                        .filter(conflict -> conflict.dependent().equals(key))
                        .findFirst();
    }
}
