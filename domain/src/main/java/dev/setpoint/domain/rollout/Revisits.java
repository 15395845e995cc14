package dev.setpoint.domain.rollout;

import static java.util.stream.Collectors.groupingBy;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.setting.SettingKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A rollout can reach a device again, as when new firmware changes what a policy compiles to. */
final class Revisits {
    private Revisits() {}

    /** What a roll-back restores is what the device had before the first visit that changed a setting. */
    static List<Visit> keepingFormers(RolloutStore store, TenantId tenant, List<Visit> visits) {
        List<Visit> merged = new ArrayList<>();
        visits.stream().collect(groupingBy(visit -> visit.result().rollout())).forEach((rollout, own) -> {
            Map<DeviceKey, Former> stored = store.targets()
                    .formers(
                            tenant,
                            rollout,
                            own.stream().map(visit -> visit.result().device()).toList());
            for (Visit visit : own) {
                Map<SettingKey, Former.Setting> settings =
                        new TreeMap<>(visit.former().settings());
                settings.putAll(stored.getOrDefault(visit.result().device(), Former.NOTHING)
                        .settings());
                merged.add(new Visit(visit.result(), visit.wave(), visit.wasSilent(), new Former(settings)));
            }
        });
        return merged;
    }
}
