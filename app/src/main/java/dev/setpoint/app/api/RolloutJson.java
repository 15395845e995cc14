package dev.setpoint.app.api;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutProgress;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A rollout and its progress. */
record RolloutJson(
        UUID id,
        String name,
        String state,
        Map<String, Object> settings,
        @Nullable ActionJson action,
        String createdBy,
        Instant createdAt,
        Instant startAt,
        @Nullable Instant finishedAt,
        long devices,
        Map<String, Long> outcomes) {

    static RolloutJson of(RolloutProgress progress) {
        Rollout rollout = progress.rollout();
        return new RolloutJson(
                rollout.id(),
                rollout.name(),
                Codes.of(rollout.state()),
                SettingsJson.write(rollout.change().settings()),
                ActionJson.of(rollout.change().action()),
                rollout.createdBy(),
                rollout.createdAt(),
                rollout.plan().startAt(),
                rollout.course().finishedAt(),
                progress.devices(),
                Codes.keys(progress.byOutcome()));
    }
}
