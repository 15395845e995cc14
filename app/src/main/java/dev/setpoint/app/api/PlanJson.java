package dev.setpoint.app.api;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.rollout.Preview;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a rollout would do. */
record PlanJson(
        long devices,
        Map<String, Long> prospects,
        long downlinks,
        long estimatedSeconds,
        Map<String, Object> settings,
        @Nullable ActionJson action,
        List<Group> groups,
        List<String> warnings,
        @Nullable String confirm) {
    record Group(
            String subject,
            String prospect,
            String reason,
            @Nullable String hex,
            long devices,
            List<String> examples) {}

    static PlanJson of(Preview preview) {
        List<Group> groups = preview.groups().stream()
                .map(group -> new Group(
                        group.subject(),
                        Codes.of(group.prospect()),
                        group.reason(),
                        group.payload() == null ? null : group.payload().hex(),
                        group.devices(),
                        group.examples().stream()
                                .map(example -> example.id().value())
                                .toList()))
                .toList();
        return new PlanJson(
                preview.devices(),
                Codes.keys(preview.byProspect()),
                preview.downlinks(),
                preview.duration().toSeconds(),
                SettingsJson.write(preview.change().settings()),
                ActionJson.of(preview.change().action()),
                groups,
                preview.warnings(),
                preview.confirmation());
    }
}
