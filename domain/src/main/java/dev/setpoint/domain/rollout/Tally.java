package dev.setpoint.domain.rollout;

import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.FirmwareGroup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sorts the devices of a preview into groups. */
final class Tally {
    /** Past this, devices whose bytes or present values are all their own share a group. */
    private static final int MAX_GROUPS = 200;

    private final Map<Preview.Prospect, Members> byProspect = new EnumMap<>(Preview.Prospect.class);
    private final Map<Likeness, Members> groups = new LinkedHashMap<>();

    private static final class Members {
        private final List<Preview.Example> examples = new ArrayList<>();
        private final Map<FirmwareGroup, Long> byFirmware = new TreeMap<>(FirmwareGroup.NEWEST_FIRST);
        private long count;

        void add(Device device) {
            byFirmware.merge(
                    new FirmwareGroup(
                            device.model(), device.firmware().exactVersion().orElse(null), 0),
                    1L,
                    Long::sum);
            if (count++ < Preview.Group.MAX_EXAMPLES) {
                examples.add(new Preview.Example(device.id(), device.name()));
            }
        }

        Preview.Group as(Likeness likeness) {
            return new Preview.Group(
                    likeness.subject(),
                    likeness.prospect(),
                    likeness.reason(),
                    likeness.payload(),
                    count,
                    byFirmware.entrySet().stream()
                            .map(group -> counted(group.getKey(), group.getValue()))
                            .toList(),
                    List.copyOf(examples));
        }
    }

    void add(Device device, List<Likeness> likenesses) {
        for (Likeness own : likenesses) {
            Likeness likeness = groups.size() < MAX_GROUPS || groups.containsKey(own)
                    ? own
                    : new Likeness(own.subject(), own.prospect(), "These differ from device to device.", null);
            groups.computeIfAbsent(likeness, unused -> new Members()).add(device);
        }
        byProspect
                .computeIfAbsent(
                        Collections.min(
                                likenesses.stream().map(Likeness::prospect).toList()),
                        unused -> new Members())
                .add(device);
    }

    Map<Preview.Prospect, Long> byProspect() {
        Map<Preview.Prospect, Long> counts = new EnumMap<>(Preview.Prospect.class);
        EnumSet.allOf(Preview.Prospect.class)
                .forEach(prospect -> counts.put(prospect, byProspect.getOrDefault(prospect, new Members()).count));
        return Collections.unmodifiableMap(counts);
    }

    List<Preview.OnFirmware> byFirmware() {
        Map<FirmwareGroup, Map<Preview.Prospect, Long>> counts = new TreeMap<>(FirmwareGroup.NEWEST_FIRST);
        byProspect.forEach((prospect, members) -> members.byFirmware.forEach(
                (firmware, count) -> counts.computeIfAbsent(firmware, unused -> new EnumMap<>(Preview.Prospect.class))
                        .put(prospect, count)));
        return counts.entrySet().stream()
                .map(row -> new Preview.OnFirmware(
                        counted(
                                row.getKey(),
                                row.getValue().values().stream()
                                        .mapToLong(Long::longValue)
                                        .sum()),
                        Collections.unmodifiableMap(row.getValue())))
                .toList();
    }

    List<Preview.Group> groups() {
        return groups.entrySet().stream()
                .map(group -> group.getValue().as(group.getKey()))
                .sorted(Comparator.comparing(Preview.Group::subject)
                        .thenComparing(Preview.Group::prospect)
                        .thenComparing(group -> -group.devices()))
                .toList();
    }

    private static FirmwareGroup counted(FirmwareGroup firmware, long devices) {
        return new FirmwareGroup(firmware.model(), firmware.version(), devices);
    }
}
