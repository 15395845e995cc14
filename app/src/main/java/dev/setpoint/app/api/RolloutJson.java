package dev.setpoint.app.api;

import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Control;
import dev.setpoint.domain.rollout.Course;
import dev.setpoint.domain.rollout.Plan;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.WaveTally;
import dev.setpoint.domain.timing.WeeklyHours;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A rollout and its progress. Waves are counted from 1.
 *
 * @param source the profile that it puts in force or withdraws
 * @param undoes the rollout that it rolls back
 * @param controls the routes below it that its state allows
 */
record RolloutJson(
        UUID id,
        String name,
        String kind,
        @CodeOf(RolloutState.class) String state,
        String note,
        Map<String, Object> settings,
        @Nullable ActionJson action,
        @Nullable UUID source,
        @Nullable Integer revision,
        @Nullable UUID undoes,
        String createdBy,
        @Nullable String approvedBy,
        Instant createdAt,
        Instant startAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable StagingJson staging,
        List<WeeklyJson> windows,
        @Nullable Instant expiresAt,
        @Nullable String minFirmware,
        long devices,
        Map<String, Long> outcomes,
        long fellSilent,
        @Nullable Integer wave,
        @Nullable Instant soakEndsAt,
        List<Wave> waves,
        List<String> controls) {

    record Wave(long devices, long open, long succeeded, long failed, long fellSilent, long excused) {
        static Wave of(WaveTally tally) {
            return new Wave(
                    tally.devices(),
                    tally.open(),
                    tally.succeeded(),
                    tally.failed(),
                    tally.fellSilent(),
                    tally.excused());
        }
    }

    static RolloutJson of(RolloutProgress progress) {
        Rollout rollout = progress.rollout();
        Change change = rollout.change();
        Course course = rollout.course();
        Plan plan = rollout.plan();
        WeeklyHours windows = plan.terms().windows();
        return new RolloutJson(
                rollout.id(),
                rollout.name(),
                kindOf(change),
                Codes.of(rollout.state()),
                course.note(),
                SettingsJson.write(change.settings()),
                ActionJson.of(change.action()),
                change.source().orElse(null),
                change instanceof Change.Apply apply ? apply.intent().origin().revision() : null,
                change instanceof Change.Undo undo ? undo.rollout() : null,
                rollout.createdBy(),
                course.approvedBy(),
                rollout.createdAt(),
                plan.startAt(),
                course.startedAt(),
                course.finishedAt(),
                StagingJson.of(plan.staging()),
                windows == null ? List.of() : WeeklyJson.of(windows.spans()),
                plan.expiresAt(),
                Objects.toString(plan.terms().minFirmware(), null),
                progress.devices(),
                Codes.keys(progress.byOutcome()),
                progress.waves().stream().mapToLong(WaveTally::fellSilent).sum(),
                rollout.hasStarted() ? course.stage().wave() + 1 : null,
                rollout.soakEnd().orElse(null),
                progress.waves().stream().map(Wave::of).toList(),
                progress.controls().stream().map(RolloutJson::routeOf).toList());
    }

    private static String routeOf(Control control) {
        return Codes.of(control).replace("_", "");
    }

    private static String kindOf(Change change) {
        if (change instanceof Change.Apply) {
            return "revision";
        }
        if (change instanceof Change.Withdraw) {
            return "withdrawal";
        }
        if (change instanceof Change.Undo) {
            return "rollback";
        }
        return change instanceof Change.Act ? "action" : "settings";
    }
}
