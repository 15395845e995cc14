package dev.setpoint.persistence.rollout;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.TargetResult;
import dev.setpoint.persistence.document.ValueFormat;
import dev.setpoint.persistence.schema.tables.records.RolloutRecord;
import dev.setpoint.persistence.schema.tables.records.RolloutTargetRecord;
import dev.setpoint.persistence.sql.Stored;

/** Turns a rollout into its row and back. */
final class RolloutRows {

    private RolloutRows() {}

    /** Fills the key and the columns that change as it runs. */
    static RolloutRecord liveColumns(Rollout rollout) {
        var row = new RolloutRecord();
        row.setTenantId(rollout.tenant().value());
        row.setId(rollout.id());
        row.setState(Codes.of(rollout.state()));
        row.setDueAt(rollout.dueAt());
        row.setFinishedAt(rollout.finishedAt());
        return row;
    }

    static RolloutRecord allColumns(Rollout rollout) {
        RolloutRecord row = liveColumns(rollout);
        row.setName(rollout.name());
        row.setSettings(ValueFormat.SETTINGS.encode(rollout.settings()));
        row.setAction(rollout.action() == null ? null : ValueFormat.ACTION.encode(rollout.action()));
        row.setCreatedBy(rollout.createdBy());
        row.setCreatedAt(rollout.createdAt());
        row.setStartAt(rollout.startAt());
        return row;
    }

    static Rollout rollout(RolloutRecord row) {
        return new Rollout(
                new TenantId(row.getTenantId()),
                row.getId(),
                row.getName(),
                ValueFormat.SETTINGS.decode(row.getSettings()),
                row.getAction() == null ? null : ValueFormat.ACTION.decode(row.getAction()),
                row.getCreatedBy(),
                row.getCreatedAt(),
                row.getStartAt(),
                Stored.constant(RolloutState.class, row.getState()),
                row.getDueAt(),
                row.getFinishedAt());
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
}
