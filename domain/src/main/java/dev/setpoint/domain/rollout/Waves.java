package dev.setpoint.domain.rollout;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.FirmwareGroup;
import dev.setpoint.domain.device.FleetStore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Deals a rollout's devices into waves. */
public final class Waves {
    /** Devices that were registered together often share a site, so their keys are scattered by Fibonacci hashing. */
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private final FleetStore fleet;

    public Waves(FleetStore fleet) {
        this.fleet = fleet;
    }

    /** Returns at least one wave, and an empty one only if there is no device. */
    List<List<DeviceKey>> of(Rollout rollout, List<DeviceFilter> audience) {
        Staging staging = rollout.plan().staging();
        if (staging == null) {
            return List.of(everyone(rollout.tenant(), audience));
        }
        return deal(
                audience.stream()
                        .flatMap(filter -> fleet.candidates(rollout.tenant(), filter, rollout.createdAt()).stream())
                        .distinct()
                        .toList(),
                staging);
    }

    List<DeviceKey> everyone(TenantId tenant, List<DeviceFilter> audience) {
        return audience.stream()
                .flatMap(filter -> fleet.keys(tenant, filter).stream())
                .distinct()
                .toList();
    }

    /** The first wave grows to hold one device of each model and version. Silent devices prove nothing, and come last. */
    static List<List<DeviceKey>> deal(List<FleetStore.Candidate> devices, Staging staging) {
        List<FleetStore.Candidate> sorted = devices.stream()
                .sorted(Comparator.comparing((FleetStore.Candidate device) -> !device.heard())
                        .thenComparingLong(device -> device.key().value() * SCATTER))
                .toList();
        Map<FirmwareGroup, DeviceKey> delegates = new LinkedHashMap<>();
        sorted.forEach(
                device -> delegates.putIfAbsent(new FirmwareGroup(device.model(), device.version(), 0), device.key()));
        List<DeviceKey> queue = Stream.concat(
                        delegates.values().stream(), sorted.stream().map(FleetStore.Candidate::key))
                .distinct()
                .toList();

        List<List<DeviceKey>> waves = new ArrayList<>();
        int dealt = 0;
        for (Staging.Size size : staging.waves()) {
            int end = dealt + Math.max(size.of(queue.size()), waves.isEmpty() ? delegates.size() : 0);
            if (end >= queue.size()) {
                break;
            }
            waves.add(queue.subList(dealt, end));
            dealt = end;
        }
        waves.add(queue.subList(dealt, queue.size()));
        return waves;
    }
}
