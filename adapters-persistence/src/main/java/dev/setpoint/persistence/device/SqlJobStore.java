package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.schema.Tables.DEVICE;
import static dev.setpoint.persistence.schema.Tables.JOB;
import static dev.setpoint.persistence.schema.Tables.JOB_ITEM;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.bulk.Job;
import dev.setpoint.domain.bulk.JobStore;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.persistence.document.OperationFormat;
import dev.setpoint.persistence.schema.tables.records.JobItemRecord;
import dev.setpoint.persistence.schema.tables.records.JobRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Stored;
import dev.setpoint.persistence.sql.Wanted;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

@Singleton
final class SqlJobStore implements JobStore {
    private static final String WAITING = Codes.of(Job.Result.WAITING);

    private final Sql sql;

    SqlJobStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(Job job, List<DeviceKey> devices) {
        var row = new JobRecord();
        row.setTenantId(job.tenant().value());
        row.setId(job.id());
        row.setOperation(OperationFormat.DOCUMENT.encode(job.operation()));
        row.setCreatedBy(job.createdBy());
        row.setCreatedAt(job.createdAt());
        sql.write().executeInsert(row);
        for (List<Long> part : Wanted.parts(
                devices.stream().map(DeviceKey::value).distinct().sorted().toList())) {
            Wanted<Long> wanted = Wanted.numbers("items", part);
            sql.write()
                    .insertInto(
                            JOB_ITEM,
                            JOB_ITEM.TENANT_ID,
                            JOB_ITEM.JOB_ID,
                            JOB_ITEM.DEVICE_KEY,
                            JOB_ITEM.DEVICE_ID,
                            JOB_ITEM.NAME,
                            JOB_ITEM.OUTCOME,
                            JOB_ITEM.REASON)
                    .select(DSL.select(
                                    DEVICE.TENANT_ID,
                                    DSL.val(job.id()),
                                    DEVICE.DEVICE_KEY,
                                    DEVICE.DEVICE_ID,
                                    DEVICE.NAME,
                                    DSL.inline(WAITING),
                                    DSL.inline(""))
                            .from(wanted.table())
                            .join(DEVICE)
                            .on(DeviceRows.ownedBy(job.tenant()), DEVICE.DEVICE_KEY.eq(wanted.value())))
                    .execute();
        }
        sql.added(JOB_ITEM, devices.size());
    }

    @Override
    public void finish(TenantId tenant, UUID id, Instant at) {
        sql.write().update(JOB).set(JOB.FINISHED_AT, at).where(is(tenant, id)).execute();
    }

    @Override
    public Optional<Job> find(TenantId tenant, UUID id) {
        return sql.read().fetchOptional(JOB, is(tenant, id)).map(SqlJobStore::job);
    }

    @Override
    public Optional<Job> claim(TenantId tenant, UUID id) {
        return sql.claiming(sql.read().selectFrom(JOB).where(is(tenant, id))).fetchOptional(SqlJobStore::job);
    }

    @Override
    public Page<Job> list(TenantId tenant, Window window) {
        return sql.page(JOB, JOB.TENANT_ID.eq(tenant.value()), window, JOB.SEQ.desc())
                .map(SqlJobStore::job);
    }

    @Override
    public List<Job> next() {
        Map<TenantId, Job> oldest = new LinkedHashMap<>();
        sql.read()
                .selectFrom(JOB)
                .where(JOB.FINISHED_AT.isNull())
                .orderBy(JOB.SEQ)
                .fetch(SqlJobStore::job)
                .forEach(job -> oldest.putIfAbsent(job.tenant(), job));
        return List.copyOf(oldest.values());
    }

    @Override
    public List<DeviceKey> waiting(TenantId tenant, UUID id, int limit) {
        return sql.read()
                .select(JOB_ITEM.DEVICE_KEY)
                .from(JOB_ITEM)
                .where(itemOf(tenant, id), JOB_ITEM.OUTCOME.eq(WAITING))
                // H2 reads an index in order only if the sort names its leading columns too.
                .orderBy(JOB_ITEM.TENANT_ID, JOB_ITEM.JOB_ID, JOB_ITEM.OUTCOME, JOB_ITEM.DEVICE_KEY)
                .limit(limit)
                .fetch(row -> new DeviceKey(row.value1()));
    }

    @Override
    public void record(TenantId tenant, UUID id, Map<DeviceKey, Job.Finding> findings) {
        List<JobItemRecord> rows = new ArrayList<>();
        findings.forEach((device, finding) -> {
            var row = new JobItemRecord();
            row.setTenantId(tenant.value());
            row.setJobId(id);
            row.setDeviceKey(device.value());
            row.setOutcome(Codes.of(finding.result()));
            row.setReason(finding.reason());
            rows.add(row);
        });
        Batch.of(sql, rows).update();
    }

    @Override
    public Map<Job.Result, Long> countByResult(TenantId tenant, UUID id) {
        return sql.read()
                .select(JOB_ITEM.OUTCOME, DSL.count())
                .from(JOB_ITEM)
                .where(itemOf(tenant, id))
                .groupBy(JOB_ITEM.OUTCOME)
                .fetchMap(
                        row -> Stored.constant(Job.Result.class, row.value1()),
                        row -> row.value2().longValue());
    }

    @Override
    public Page<Job.Item> items(TenantId tenant, UUID id, Job.@Nullable Result result, Window window) {
        Condition wanted =
                itemOf(tenant, id).and(result == null ? DSL.noCondition() : JOB_ITEM.OUTCOME.eq(Codes.of(result)));
        return sql.page(JOB_ITEM, wanted, window, JOB_ITEM.TENANT_ID, JOB_ITEM.JOB_ID, JOB_ITEM.DEVICE_KEY)
                .map(row -> new Job.Item(
                        new DeviceId(row.getDeviceId()),
                        row.getName(),
                        Stored.constant(Job.Result.class, row.getOutcome()),
                        row.getReason()));
    }

    private static Condition is(TenantId tenant, UUID id) {
        return JOB.TENANT_ID.eq(tenant.value()).and(JOB.ID.eq(id));
    }

    private static Condition itemOf(TenantId tenant, UUID id) {
        return JOB_ITEM.TENANT_ID.eq(tenant.value()).and(JOB_ITEM.JOB_ID.eq(id));
    }

    private static Job job(JobRecord row) {
        return new Job(
                new TenantId(row.getTenantId()),
                row.getId(),
                OperationFormat.DOCUMENT.decode(row.getOperation()),
                row.getCreatedBy(),
                row.getCreatedAt(),
                row.getFinishedAt());
    }
}
