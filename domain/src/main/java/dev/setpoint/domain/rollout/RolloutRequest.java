package dev.setpoint.domain.rollout;

import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A change that an operator asks for.
 *
 * @param name empty to name it after what it does
 * @param confirmation what was typed to confirm it; see {@link Preview#confirmation()}
 */
public record RolloutRequest(String name, DeviceFilter devices, Change change, PlanForm plan, String confirmation) {
    public RolloutRequest(String name, DeviceFilter devices, Change change) {
        this(name, devices, change, PlanForm.AT_ONCE, "");
    }

    public RolloutRequest(
            String name, DeviceFilter devices, Map<SettingKey, SettingValue> settings, @Nullable Instant startAt) {
        this(name, devices, new Change.Configure(settings), PlanForm.startingAt(startAt), "");
    }

    public RolloutRequest named(String other) {
        return new RolloutRequest(other, devices, change, plan, confirmation);
    }

    public RolloutRequest planned(PlanForm other) {
        return new RolloutRequest(name, devices, change, other, confirmation);
    }

    public RolloutRequest confirmed(String typed) {
        return new RolloutRequest(name, devices, change, plan, typed);
    }

    /** Lists the filters that its devices meet one of: those that it selects, and those that an earlier revision did. */
    List<DeviceFilter> audience() {
        return Stream.concat(
                        Stream.of(devices),
                        change.source().map(source -> DeviceFilter.of(new Criterion.Carrying(source))).stream())
                .distinct()
                .toList();
    }
}
