package dev.setpoint.persistence.rollout;

import static dev.setpoint.persistence.schema.Tables.DEVICE;
import static dev.setpoint.persistence.schema.Tables.ROLLOUT;
import static dev.setpoint.persistence.schema.Tables.ROLLOUT_TARGET;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.RolloutStore;
import dev.setpoint.domain.rollout.Target;
import dev.setpoint.domain.rollout.TargetResult;
import dev.setpoint.persistence.schema.tables.records.RolloutRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Stored;
import dev.setpoint.persistence.sql.Wanted;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SelectConditionStep;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

@Singleton
final class SqlRolloutStore implements RolloutStore {

    private static final String WAITING = Codes.of(Outcome.WAITING);
    private static final List<Field<String>> OPEN_OUTCOMES = Stream.of(Outcome.values())
            .filter(Outcome::isOpen)
            .<Field<String>>map(outcome -> DSL.inline(Codes.of(outcome)))
            .toList();

    private final Sql sql;

    SqlRolloutStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(Rollout rollout, List<DeviceKey> targets) {
        DSLContext jooq = sql.write();
        jooq.executeInsert(RolloutRows.allColumns(rollout));
        for (List<Long> part : Wanted.parts(
                targets.stream().map(DeviceKey::value).distinct().sorted().toList())) {
            // Through the devices, so that one which was removed since it was selected is left out.
            Wanted<Long> wanted = Wanted.numbers("targets", part);
            jooq.insertInto(
                            ROLLOUT_TARGET,
                            ROLLOUT_TARGET.TENANT_ID,
                            ROLLOUT_TARGET.DEVICE_KEY,
                            ROLLOUT_TARGET.ROLLOUT_ID,
                            ROLLOUT_TARGET.OUTCOME,
                            ROLLOUT_TARGET.REASON)
                    .select(DSL.select(
                                    DEVICE.TENANT_ID,
                                    DEVICE.DEVICE_KEY,
                                    DSL.val(rollout.id()),
                                    DSL.inline(WAITING),
                                    DSL.inline(""))
                            .from(wanted.table())
                            .join(DEVICE)
                            .on(DEVICE.TENANT_ID.eq(rollout.tenant().value()), DEVICE.DEVICE_KEY.eq(wanted.value())))
                    .execute();
        }
        sql.added(ROLLOUT_TARGET, targets.size());
    }

    @Override
    public void update(Rollout rollout) {
        sql.write().executeUpdate(RolloutRows.liveColumns(rollout));
    }

    @Override
    public Optional<Rollout> find(TenantId tenant, UUID id) {
        return select(tenant, id).fetchOptional(RolloutRows::rollout);
    }

    @Override
    public Optional<Rollout> lock(TenantId tenant, UUID id) {
        return sql.locking(select(tenant, id)).fetchOptional(RolloutRows::rollout);
    }

    private SelectConditionStep<RolloutRecord> select(TenantId tenant, UUID id) {
        return sql.read().selectFrom(ROLLOUT).where(ROLLOUT.TENANT_ID.eq(tenant.value()), ROLLOUT.ID.eq(id));
    }

    @Override
    public Page<Rollout> list(TenantId tenant, Set<RolloutState> states, Window window) {
        Condition wanted = ROLLOUT.TENANT_ID
                .eq(tenant.value())
                .and(ROLLOUT.STATE.in(states.stream().map(Codes::of).toList()));
        return sql.page(ROLLOUT, wanted, window, ROLLOUT.SEQ.desc()).map(RolloutRows::rollout);
    }

    @Override
    public List<Rollout> due(Instant now, int limit) {
        return sql.read()
                .selectFrom(ROLLOUT)
                .where(ROLLOUT.DUE_AT.le(now))
                .orderBy(ROLLOUT.DUE_AT, ROLLOUT.SEQ)
                .limit(limit)
                .fetch(RolloutRows::rollout);
    }

    @Override
    public List<DeviceKey> waiting(TenantId tenant, UUID id, int limit) {
        return sql.read()
                .select(ROLLOUT_TARGET.DEVICE_KEY)
                .from(ROLLOUT_TARGET)
                .where(targetOf(tenant, id), ROLLOUT_TARGET.OUTCOME.eq(WAITING))
                // H2 reads an index in order only if the sort names its leading columns too.
                .orderBy(
                        ROLLOUT_TARGET.TENANT_ID,
                        ROLLOUT_TARGET.ROLLOUT_ID,
                        ROLLOUT_TARGET.OUTCOME,
                        ROLLOUT_TARGET.DEVICE_KEY)
                .limit(limit)
                .fetch(row -> new DeviceKey(row.value1()));
    }

    @Override
    public void record(TenantId tenant, List<TargetResult> results) {
        Batch.of(
                        sql,
                        results.stream()
                                .map(result -> RolloutRows.target(tenant, result))
                                .toList())
                .update(ROLLOUT_TARGET.OUTCOME.in(OPEN_OUTCOMES));
    }

    @Override
    public void cancelWaiting(TenantId tenant, UUID id) {
        sql.write()
                .update(ROLLOUT_TARGET)
                .set(ROLLOUT_TARGET.OUTCOME, Codes.of(Outcome.CANCELLED))
                .where(targetOf(tenant, id), ROLLOUT_TARGET.OUTCOME.eq(WAITING))
                .execute();
    }

    @Override
    public Map<Outcome, Long> countByOutcome(TenantId tenant, UUID id) {
        return sql.read()
                .select(ROLLOUT_TARGET.OUTCOME, DSL.count())
                .from(ROLLOUT_TARGET)
                .where(targetOf(tenant, id))
                .groupBy(ROLLOUT_TARGET.OUTCOME)
                .fetchMap(
                        row -> Stored.constant(Outcome.class, row.value1()),
                        row -> row.value2().longValue());
    }

    @Override
    public Page<Target> targets(TenantId tenant, UUID id, @Nullable Outcome outcome, Window window) {
        Condition wanted = targetOf(tenant, id)
                .and(outcome == null ? DSL.noCondition() : ROLLOUT_TARGET.OUTCOME.eq(Codes.of(outcome)));
        List<Target> targets = sql.read()
                .select(DEVICE.DEVICE_ID, DEVICE.NAME, ROLLOUT_TARGET.OUTCOME, ROLLOUT_TARGET.REASON)
                .from(ROLLOUT_TARGET)
                .join(DEVICE)
                .on(DEVICE.TENANT_ID.eq(ROLLOUT_TARGET.TENANT_ID), DEVICE.DEVICE_KEY.eq(ROLLOUT_TARGET.DEVICE_KEY))
                .where(wanted)
                .orderBy(DEVICE.NAME_ORDER, DEVICE.DEVICE_ID)
                .limit(window.offset(), window.limit())
                .fetch(row -> new Target(
                        new DeviceId(row.value1()),
                        row.value2(),
                        Stored.constant(Outcome.class, row.value3()),
                        row.value4()));
        return new Page<>(targets, sql.read().fetchCount(ROLLOUT_TARGET, wanted));
    }

    private static Condition targetOf(TenantId tenant, UUID id) {
        return ROLLOUT_TARGET.TENANT_ID.eq(tenant.value()).and(ROLLOUT_TARGET.ROLLOUT_ID.eq(id));
    }
}
