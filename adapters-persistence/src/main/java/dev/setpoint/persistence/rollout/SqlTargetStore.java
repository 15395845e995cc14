package dev.setpoint.persistence.rollout;

import static dev.setpoint.persistence.schema.Tables.DEVICE;
import static dev.setpoint.persistence.schema.Tables.ROLLOUT_TARGET;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.rollout.Former;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.Target;
import dev.setpoint.domain.rollout.TargetQuery;
import dev.setpoint.domain.rollout.TargetResult;
import dev.setpoint.domain.rollout.TargetStore;
import dev.setpoint.domain.rollout.Visit;
import dev.setpoint.persistence.document.RolloutFormat;
import dev.setpoint.persistence.schema.tables.records.RolloutTargetRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Stored;
import dev.setpoint.persistence.sql.Wanted;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

record SqlTargetStore(Sql sql) implements TargetStore {

    private static final String WAITING = Codes.of(Outcome.WAITING);
    private static final Condition IS_OPEN = hasOutcome(Outcome::isOpen);
    static final Condition ITS_DEVICE =
            DEVICE.TENANT_ID.eq(ROLLOUT_TARGET.TENANT_ID).and(DEVICE.DEVICE_KEY.eq(ROLLOUT_TARGET.DEVICE_KEY));

    @Override
    public int add(TenantId tenant, UUID id, int wave, List<DeviceKey> devices) {
        return new Enrolment(sql, tenant, id).add(wave, devices);
    }

    @Override
    public void addLater(TenantId tenant, UUID id, int wave, List<DeviceKey> devices) {
        new Enrolment(sql, tenant, id).addLater(wave, devices);
    }

    @Override
    public boolean enrolSome(TenantId tenant, UUID id) {
        return new Enrolment(sql, tenant, id).workOffOne();
    }

    @Override
    public boolean isEnrolling(TenantId tenant, UUID id) {
        return new Enrolment(sql, tenant, id).hasRolls();
    }

    @Override
    public List<DeviceKey> waiting(TenantId tenant, UUID id, int wave, int limit) {
        return sql.read()
                .select(ROLLOUT_TARGET.DEVICE_KEY)
                .from(ROLLOUT_TARGET)
                .where(targetOf(tenant, id), ROLLOUT_TARGET.OUTCOME.eq(WAITING), ROLLOUT_TARGET.WAVE.eq(wave))
                // H2 reads an index in order only if the sort names its leading columns too.
                .orderBy(
                        ROLLOUT_TARGET.TENANT_ID,
                        ROLLOUT_TARGET.ROLLOUT_ID,
                        ROLLOUT_TARGET.OUTCOME,
                        ROLLOUT_TARGET.WAVE,
                        ROLLOUT_TARGET.DEVICE_KEY)
                .limit(limit)
                .fetch(row -> new DeviceKey(row.value1()));
    }

    @Override
    public Map<DeviceKey, Outcome> reached(
            TenantId tenant, UUID id, Set<Outcome> outcomes, @Nullable DeviceKey after, int limit) {
        return sql.read()
                .select(ROLLOUT_TARGET.DEVICE_KEY, ROLLOUT_TARGET.OUTCOME)
                .from(ROLLOUT_TARGET)
                .where(
                        targetOf(tenant, id),
                        ROLLOUT_TARGET.FORMER.isNotNull(),
                        hasOutcome(outcomes::contains),
                        after == null ? DSL.noCondition() : ROLLOUT_TARGET.DEVICE_KEY.gt(after.value()))
                .orderBy(ROLLOUT_TARGET.TENANT_ID, ROLLOUT_TARGET.ROLLOUT_ID, ROLLOUT_TARGET.DEVICE_KEY)
                .limit(limit)
                .fetchMap(row -> new DeviceKey(row.value1()), row -> Stored.constant(Outcome.class, row.value2()));
    }

    @Override
    public List<DeviceKey> open(TenantId tenant, UUID id) {
        Set<DeviceKey> open = new LinkedHashSet<>(new Enrolment(sql, tenant, id).onRolls());
        sql.read()
                .select(ROLLOUT_TARGET.DEVICE_KEY)
                .from(ROLLOUT_TARGET)
                .where(targetOf(tenant, id), IS_OPEN)
                .forEach(row -> open.add(new DeviceKey(row.value1())));
        return List.copyOf(open);
    }

    @Override
    public Map<DeviceKey, Former> formers(TenantId tenant, UUID id, List<DeviceKey> devices) {
        Map<DeviceKey, Former> formers = new HashMap<>();
        for (List<Long> part :
                Wanted.parts(devices.stream().map(DeviceKey::value).toList())) {
            Wanted<Long> wanted = Wanted.numbers("targets", part);
            sql.read()
                    .select(ROLLOUT_TARGET.DEVICE_KEY, ROLLOUT_TARGET.FORMER)
                    .from(wanted.table())
                    .join(ROLLOUT_TARGET)
                    .on(ROLLOUT_TARGET.DEVICE_KEY.eq(wanted.value()))
                    .where(targetOf(tenant, id), ROLLOUT_TARGET.FORMER.isNotNull())
                    .forEach(
                            row -> formers.put(new DeviceKey(row.value1()), RolloutFormat.FORMER.decode(row.value2())));
        }
        return formers;
    }

    @Override
    public void put(TenantId tenant, List<Visit> visits) {
        Batch.of(
                        sql,
                        visits.stream()
                                .map(visit -> RolloutRows.target(tenant, visit))
                                .toList())
                .upsert(
                        ROLLOUT_TARGET.OUTCOME,
                        ROLLOUT_TARGET.REASON,
                        ROLLOUT_TARGET.WAVE,
                        ROLLOUT_TARGET.WAS_SILENT,
                        ROLLOUT_TARGET.FORMER);
    }

    @Override
    public void record(TenantId tenant, List<TargetResult> results) {
        rows(tenant, results).update(IS_OPEN);
    }

    @Override
    public void overrule(TenantId tenant, List<TargetResult> results) {
        rows(tenant, results).update();
    }

    @Override
    public void closeWaiting(TenantId tenant, UUID id, Outcome outcome, String reason) {
        new Enrolment(sql, tenant, id).workOffAll();
        sql.write()
                .update(ROLLOUT_TARGET)
                .set(ROLLOUT_TARGET.OUTCOME, Codes.of(outcome))
                .set(ROLLOUT_TARGET.REASON, reason)
                .where(targetOf(tenant, id), ROLLOUT_TARGET.OUTCOME.eq(WAITING))
                .execute();
    }

    @Override
    public List<Count> count(TenantId tenant, UUID id, @Nullable Instant silentAt) {
        Field<Integer> silent =
                silentAt == null ? DSL.inline(0) : DSL.count(DSL.when(DEVICE.SILENT_FROM.le(silentAt), DSL.inline(1)));
        List<Count> counts = new ArrayList<>();
        sql.read()
                .select(ROLLOUT_TARGET.WAVE, ROLLOUT_TARGET.OUTCOME, ROLLOUT_TARGET.WAS_SILENT, DSL.count(), silent)
                .from(
                        silentAt == null
                                ? ROLLOUT_TARGET
                                : ROLLOUT_TARGET.join(DEVICE).on(ITS_DEVICE))
                .where(targetOf(tenant, id))
                .groupBy(ROLLOUT_TARGET.WAVE, ROLLOUT_TARGET.OUTCOME, ROLLOUT_TARGET.WAS_SILENT)
                .unionAll(new Enrolment(sql, tenant, id).counts())
                .forEach(row -> {
                    Outcome outcome = Stored.constant(Outcome.class, row.value2());
                    counts.add(new Count(row.value1(), outcome, row.value3(), false, row.value4() - row.value5()));
                    counts.add(new Count(row.value1(), outcome, row.value3(), true, row.value5()));
                });
        counts.removeIf(count -> count.devices() == 0);
        return counts;
    }

    @Override
    public Page<Target> list(TenantId tenant, UUID id, TargetQuery query, Instant now, Window window) {
        return new TargetList(sql.read(), targetOf(tenant, id), query, now).page(window);
    }

    @Override
    public List<Target> listAfter(TenantId tenant, UUID id, TargetQuery query, Instant now, @Nullable Target last) {
        return new TargetList(sql.read(), targetOf(tenant, id), query, now).after(last);
    }

    private Batch<RolloutTargetRecord> rows(TenantId tenant, List<TargetResult> results) {
        return Batch.of(
                sql,
                results.stream()
                        .map(result -> RolloutRows.target(tenant, result))
                        .toList());
    }

    static Condition hasOutcome(Predicate<Outcome> which) {
        return ROLLOUT_TARGET.OUTCOME.in(Stream.of(Outcome.values())
                .filter(which)
                .map(outcome -> DSL.inline(Codes.of(outcome)))
                .toList());
    }

    private static Condition targetOf(TenantId tenant, UUID id) {
        return ROLLOUT_TARGET.TENANT_ID.eq(tenant.value()).and(ROLLOUT_TARGET.ROLLOUT_ID.eq(id));
    }
}
