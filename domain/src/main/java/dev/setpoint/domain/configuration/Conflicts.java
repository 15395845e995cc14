package dev.setpoint.domain.configuration;

import dev.setpoint.domain.driver.Conflict;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Finds settings that cannot work beside the others that a device has or is to get. */
public record Conflicts(Twin twin, DeviceDriver driver) {
    /** Returns why the desired value must not be sent: it would not work, or would stop another setting from working. */
    public Optional<String> forbidding(SettingKey key) {
        return driver.conflicts(intended()).stream()
                .filter(conflict -> conflict.dependent().equals(key)
                        || (conflict.kind() == Conflict.Kind.EXCLUSIVE
                                && conflict.obstacle().equals(key)))
                .map(Conflict::reason)
                .findFirst();
    }

    /** Returns why a value that the device holds does not work, unless what is desired would mend that. */
    Optional<String> disabling(SettingKey key) {
        return disabledAmong(twin.settingsWith(Evidence.DELIVERED), key)
                .flatMap(conflict -> disabledAmong(intended(), key))
                .map(Conflict::reason);
    }

    /** Judges a value that gives way to another. One that lost what it applied to, and not by request, is a fault. */
    Optional<Verdict> yielding(SettingKey key) {
        return disabledAmong(intended(), key)
                .filter(conflict -> conflict.kind() != Conflict.Kind.EXCLUSIVE)
                .map(conflict -> {
                    boolean asIntended = twin.setting(key).progress() == Progress.OWED
                            || twin.setting(conflict.obstacle()).desired().isPresent();
                    boolean idle = conflict.kind() == Conflict.Kind.VACANT && asIntended;
                    return new Verdict(idle ? Cause.NOT_APPLICABLE : Cause.CANNOT_WORK, conflict.reason());
                });
    }

    private Optional<Conflict> disabledAmong(Map<SettingKey, SettingValue> values, SettingKey key) {
        return driver.conflicts(values).stream()
                .filter(conflict -> conflict.dependent().equals(key))
                .findFirst();
    }

    private Map<SettingKey, SettingValue> intended() {
        Map<SettingKey, SettingValue> values = new HashMap<>(twin.settingsWith(Evidence.DELIVERED));
        values.putAll(twin.desiredValues());
        return values;
    }
}
