package dev.setpoint.persistence.rollout;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Course;
import dev.setpoint.domain.rollout.Plan;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.Stage;
import dev.setpoint.domain.rollout.TargetResult;
import dev.setpoint.domain.rollout.Visit;
import dev.setpoint.persistence.document.IntentFormat;
import dev.setpoint.persistence.document.RolloutFormat;
import dev.setpoint.persistence.document.ValueFormat;
import dev.setpoint.persistence.schema.tables.records.RolloutRecord;
import dev.setpoint.persistence.schema.tables.records.RolloutTargetRecord;
import dev.setpoint.persistence.sql.Stored;

/** Turns a rollout and its targets into rows and back. */
final class RolloutRows {

    private RolloutRows() {}

    /** Fills the key and the columns that change as it runs. */
    static RolloutRecord liveColumns(Rollout rollout) {
        Course course = rollout.course();
        var row = new RolloutRecord();
        row.setTenantId(rollout.tenant().value());
        row.setId(rollout.id());
        row.setState(Codes.of(course.state()));
        row.setCourse(RolloutFormat.BEARINGS.encode(
                new RolloutFormat.Bearings(course.note(), course.approvedBy(), course.stage(), course.sweep())));
        row.setStartedAt(course.startedAt());
        row.setInForce(course.inForce());
        row.setDueAt(course.dueAt());
        row.setFinishedAt(course.finishedAt());
        return row;
    }

    static RolloutRecord allColumns(Rollout rollout) {
        Change change = rollout.change();
        Action action = change.action();
        RolloutRecord row = liveColumns(rollout);
        row.setName(rollout.name());
        row.setSettings(ValueFormat.SETTINGS.encode(change.settings()));
        row.setAction(action == null ? null : ValueFormat.ACTION.encode(action));
        row.setLastingChange(
                change instanceof Change.Configure || change instanceof Change.Act
                        ? null
                        : IntentFormat.CHANGE.encode(change));
        row.setSourceId(change.source().orElse(null));
        row.setPlan(RolloutFormat.PLAN.encode(rollout.plan()));
        row.setWaves(rollout.waves());
        row.setCreatedBy(rollout.createdBy());
        row.setCreatedAt(rollout.createdAt());
        row.setStartAt(rollout.plan().startAt());
        return row;
    }

    static Rollout rollout(RolloutRecord row) {
        RolloutFormat.Bearings bearings = row.getCourse() == null
                ? new RolloutFormat.Bearings("", null, new Stage(0, row.getStartAt(), null, 0), null)
                : RolloutFormat.BEARINGS.decode(row.getCourse());
        return new Rollout(
                new TenantId(row.getTenantId()),
                row.getId(),
                row.getName(),
                change(row),
                row.getPlan() == null ? Plan.startingAt(row.getStartAt()) : RolloutFormat.PLAN.decode(row.getPlan()),
                row.getWaves(),
                row.getCreatedBy(),
                row.getCreatedAt(),
                new Course(
                        Stored.constant(RolloutState.class, row.getState()),
                        bearings.note(),
                        bearings.approvedBy(),
                        row.getStartedAt(),
                        bearings.stage(),
                        bearings.sweep(),
                        row.getInForce(),
                        row.getDueAt(),
                        row.getFinishedAt()));
    }

    static RolloutTargetRecord target(TenantId tenant, TargetResult result) {
        var row = new RolloutTargetRecord();
        row.setTenantId(tenant.value());
        row.setDeviceKey(result.device().value());
        row.setRolloutId(result.rollout());
        row.setOutcome(Codes.of(result.outcome()));
        row.setReason(result.reason());
        return row;
    }

    static RolloutTargetRecord target(TenantId tenant, Visit visit) {
        RolloutTargetRecord row = target(tenant, visit.result());
        row.setWave(visit.wave());
        row.setWasSilent(visit.wasSilent());
        row.setFormer(RolloutFormat.FORMER.encode(visit.former()));
        return row;
    }

    private static Change change(RolloutRecord row) {
        if (row.getLastingChange() != null) {
            return IntentFormat.CHANGE.decode(row.getLastingChange());
        }
        return row.getAction() == null
                ? new Change.Configure(ValueFormat.SETTINGS.decode(row.getSettings()))
                : new Change.Act(ValueFormat.ACTION.decode(row.getAction()));
    }
}
