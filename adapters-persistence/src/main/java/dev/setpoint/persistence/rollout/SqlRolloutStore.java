package dev.setpoint.persistence.rollout;

import static dev.setpoint.persistence.schema.Tables.ROLLOUT;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.RolloutStore;
import dev.setpoint.domain.rollout.TargetStore;
import dev.setpoint.persistence.schema.tables.records.RolloutRecord;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.tenant.ActiveTenants;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.Record1;
import org.jooq.SelectConditionStep;
import org.jooq.impl.DSL;

@Singleton
final class SqlRolloutStore implements RolloutStore {

    private final Sql sql;

    SqlRolloutStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(Rollout rollout) {
        sql.write().executeInsert(RolloutRows.allColumns(rollout));
    }

    @Override
    public Optional<Rollout> claim(TenantId tenant, UUID id) {
        return sql.claiming(select(tenant, ROLLOUT.ID.eq(id))).fetchOptional(RolloutRows::rollout);
    }

    @Override
    public void update(Rollout rollout) {
        sql.write().executeUpdate(RolloutRows.liveColumns(rollout));
    }

    @Override
    public Optional<Rollout> find(TenantId tenant, UUID id) {
        return select(tenant, ROLLOUT.ID.eq(id)).fetchOptional(RolloutRows::rollout);
    }

    @Override
    public Optional<Rollout> lock(TenantId tenant, UUID id) {
        return sql.locking(select(tenant, ROLLOUT.ID.eq(id))).fetchOptional(RolloutRows::rollout);
    }

    @Override
    public Page<Rollout> list(TenantId tenant, Set<RolloutState> states, Window window) {
        Condition wanted = ROLLOUT.TENANT_ID
                .eq(tenant.value())
                .and(ROLLOUT.STATE.in(states.stream().map(Codes::of).toList()));
        return sql.page(ROLLOUT, wanted, window, ROLLOUT.SEQ.desc()).map(RolloutRows::rollout);
    }

    @Override
    public List<Rollout> ofSource(TenantId tenant, UUID source) {
        return select(tenant, ROLLOUT.SOURCE_ID.eq(source))
                .orderBy(ROLLOUT.SEQ.desc())
                .fetch(RolloutRows::rollout);
    }

    @Override
    public List<Rollout> inForce(TenantId tenant) {
        var later = ROLLOUT.as("later");
        return select(tenant, ROLLOUT.IN_FORCE.isTrue())
                .andNotExists(DSL.selectOne()
                        .from(later)
                        .where(
                                later.TENANT_ID.eq(ROLLOUT.TENANT_ID),
                                later.SOURCE_ID.eq(ROLLOUT.SOURCE_ID),
                                later.IN_FORCE.isTrue(),
                                DSL.row(later.STARTED_AT, later.SEQ).gt(ROLLOUT.STARTED_AT, ROLLOUT.SEQ)))
                .orderBy(ROLLOUT.SEQ)
                .fetch(RolloutRows::rollout);
    }

    @Override
    public Optional<Rollout> startedAt(TenantId tenant, Instant at) {
        return select(tenant, ROLLOUT.STARTED_AT.eq(at))
                .orderBy(ROLLOUT.SEQ.desc())
                .limit(1)
                .fetchOptional(RolloutRows::rollout);
    }

    @Override
    public Optional<Instant> lastStart(TenantId tenant) {
        return sql.read()
                .select(DSL.max(ROLLOUT.STARTED_AT))
                .from(ROLLOUT)
                .where(ROLLOUT.TENANT_ID.eq(tenant.value()))
                .fetchOptional(Record1::value1);
    }

    @Override
    public List<Rollout> due(Instant now, int limit) {
        return sql.read()
                .selectFrom(ROLLOUT)
                .where(ROLLOUT.DUE_AT.le(now), ActiveTenants.include(ROLLOUT.TENANT_ID))
                .orderBy(ROLLOUT.DUE_AT, ROLLOUT.SEQ)
                .limit(limit)
                .fetch(RolloutRows::rollout);
    }

    @Override
    public TargetStore targets() {
        return new SqlTargetStore(sql);
    }

    private SelectConditionStep<RolloutRecord> select(TenantId tenant, Condition condition) {
        return sql.read().selectFrom(ROLLOUT).where(ROLLOUT.TENANT_ID.eq(tenant.value()), condition);
    }
}
