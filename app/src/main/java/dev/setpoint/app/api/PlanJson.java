package dev.setpoint.app.api;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.device.FirmwareGroup;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.rollout.Preview;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a rollout would do. */
record PlanJson(
        long devices,
        Map<String, Long> prospects,
        List<OnFirmware> byFirmware,
        List<Integer> waves,
        long downlinks,
        long estimatedSeconds,
        Map<String, Object> settings,
        @Nullable ActionJson action,
        List<Group> groups,
        List<String> warnings,
        @Nullable String confirm) {

    record OnFirmware(String model, @Nullable String firmware, long devices, Map<String, Long> prospects) {
        static OnFirmware of(Preview.OnFirmware row) {
            FirmwareGroup group = row.firmware();
            return new OnFirmware(
                    group.model(),
                    Objects.toString(group.version(), null),
                    group.devices(),
                    Codes.keys(row.byProspect()));
        }
    }

    record Share(String model, @Nullable String firmware, long devices) {
        static Share of(FirmwareGroup group) {
            return new Share(group.model(), Objects.toString(group.version(), null), group.devices());
        }
    }

    record Group(
            String subject,
            String prospect,
            String reason,
            @Nullable String hex,
            @Nullable String command,
            long devices,
            List<Share> firmwares,
            List<String> examples) {
        static Group of(Preview.Group group) {
            Optional<Payload> payload = Optional.ofNullable(group.payload());
            return new Group(
                    group.subject(),
                    Codes.of(group.prospect()),
                    group.reason(),
                    payload.map(Payload::hex).orElse(null),
                    payload.flatMap(Payload::text).orElse(null),
                    group.devices(),
                    group.firmwares().stream().map(Share::of).toList(),
                    group.examples().stream()
                            .map(example -> example.id().value())
                            .toList());
        }
    }

    static PlanJson of(Preview preview) {
        return new PlanJson(
                preview.devices(),
                Codes.keys(preview.byProspect()),
                preview.byFirmware().stream().map(OnFirmware::of).toList(),
                preview.waves(),
                preview.downlinks(),
                preview.duration().toSeconds(),
                SettingsJson.write(preview.change().settings()),
                ActionJson.of(preview.change().action()),
                preview.groups().stream().map(Group::of).toList(),
                preview.warnings(),
                preview.confirmation());
    }
}
