package dev.setpoint.persistence.connection;

import static dev.setpoint.persistence.connection.SqlConnectionStore.is;
import static dev.setpoint.persistence.schema.Tables.CONNECTION;
import static dev.setpoint.persistence.schema.Tables.CONNECTION_USAGE;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.connection.ConnectionHealth;
import dev.setpoint.domain.connection.HealthStore;
import dev.setpoint.persistence.schema.tables.records.ConnectionUsageRecord;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.Record1;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Ingest and dispatch both write a connection's row, so most statements lock it only if there is news. */
@Singleton
final class SqlHealthStore implements HealthStore {
    private static final Duration SLICE = Duration.ofMinutes(15);
    private static final Duration KEPT = Duration.ofDays(2);

    private final Sql sql;

    SqlHealthStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public ConnectionHealth of(TenantId tenant, UUID id) {
        return sql.read()
                .fetchOptional(CONNECTION, is(tenant, id))
                .map(row -> new ConnectionHealth(
                        row.getLastEventAt(),
                        row.getTrouble(),
                        row.getEventTrouble(),
                        row.getLastError() == null
                                ? null
                                : new ConnectionHealth.Incident(row.getLastErrorAt(), row.getLastError()),
                        row.getFailures(),
                        row.getConfirmationToken()))
                .orElse(ConnectionHealth.NEW);
    }

    @Override
    public void recordEvent(TenantId tenant, UUID id, Instant at) {
        sql.write()
                .update(CONNECTION)
                .set(CONNECTION.LAST_EVENT_AT, at)
                .setNull(CONNECTION.EVENT_TROUBLE)
                .setNull(CONNECTION.CONFIRMATION_TOKEN)
                .where(is(tenant, id), CONNECTION.LAST_EVENT_AT.isNull().or(CONNECTION.LAST_EVENT_AT.lt(at)))
                .execute();
    }

    @Override
    public void recordEventTrouble(TenantId tenant, UUID id, Instant at, @Nullable String trouble) {
        var update = sql.write()
                .update(CONNECTION)
                .set(CONNECTION.EVENT_TROUBLE, trouble)
                .set(CONNECTION.EVENTS_CHECKED_AT, at);
        (trouble == null ? update : update.set(CONNECTION.LAST_ERROR, trouble).set(CONNECTION.LAST_ERROR_AT, at))
                .where(is(tenant, id))
                .execute();
    }

    @Override
    public void recordConfirmationToken(TenantId tenant, UUID id, String token) {
        sql.write()
                .update(CONNECTION)
                .set(CONNECTION.CONFIRMATION_TOKEN, token)
                .where(is(tenant, id))
                .execute();
    }

    @Override
    public void recordOutage(
            TenantId tenant, UUID id, ConnectionHealth.Incident outage, int failures, Instant pausedUntil) {
        sql.write()
                .update(CONNECTION)
                .set(CONNECTION.TROUBLE, outage.text())
                .set(CONNECTION.LAST_ERROR, outage.text())
                .set(CONNECTION.LAST_ERROR_AT, outage.at())
                .set(CONNECTION.FAILURES, failures)
                .set(CONNECTION.PAUSED_UNTIL, pausedUntil)
                .where(is(tenant, id))
                .execute();
    }

    @Override
    public void recordRecovery(TenantId tenant, UUID id, boolean full) {
        sql.write()
                .update(CONNECTION)
                .setNull(CONNECTION.TROUBLE)
                .set(CONNECTION.FAILURES, full ? DSL.val(0) : CONNECTION.FAILURES)
                .setNull(CONNECTION.PAUSED_UNTIL)
                .where(is(tenant, id), full ? CONNECTION.FAILURES.gt(0) : CONNECTION.TROUBLE.isNotNull())
                .execute();
    }

    @Override
    public void countDownlinks(TenantId tenant, UUID id, Instant at, int downlinks) {
        Instant start =
                Instant.ofEpochSecond(at.getEpochSecond() - Math.floorMod(at.getEpochSecond(), SLICE.toSeconds()));
        var row = new ConnectionUsageRecord();
        row.setTenantId(tenant.value());
        row.setConnectionId(id);
        row.setStartsAt(start);
        row.setDownlinks(downlinks);
        if (sql.insertIfAbsent(row)) {
            sql.write()
                    .deleteFrom(CONNECTION_USAGE)
                    .where(usageOf(tenant, id), CONNECTION_USAGE.STARTS_AT.lt(start.minus(KEPT)))
                    .execute();
        } else {
            sql.write()
                    .update(CONNECTION_USAGE)
                    .set(CONNECTION_USAGE.DOWNLINKS, CONNECTION_USAGE.DOWNLINKS.plus(downlinks))
                    .where(usageOf(tenant, id), CONNECTION_USAGE.STARTS_AT.eq(start))
                    .execute();
        }
    }

    @Override
    public long downlinksSince(TenantId tenant, UUID id, Instant since) {
        return sql
                .read()
                .select(CONNECTION_USAGE.DOWNLINKS)
                .from(CONNECTION_USAGE)
                .where(usageOf(tenant, id), CONNECTION_USAGE.STARTS_AT.ge(since))
                .fetch()
                .stream()
                .mapToLong(Record1::value1)
                .sum();
    }

    private static Condition usageOf(TenantId tenant, UUID id) {
        return CONNECTION_USAGE.TENANT_ID.eq(tenant.value()).and(CONNECTION_USAGE.CONNECTION_ID.eq(id));
    }
}
