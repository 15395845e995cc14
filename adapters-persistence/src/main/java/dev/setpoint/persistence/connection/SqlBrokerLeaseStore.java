package dev.setpoint.persistence.connection;

import static dev.setpoint.persistence.schema.Tables.BROKER_LEASE;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.connection.BrokerLeaseStore;
import dev.setpoint.persistence.schema.tables.records.BrokerLeaseRecord;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.UUID;
import org.jooq.Condition;

@Singleton
final class SqlBrokerLeaseStore implements BrokerLeaseStore {
    private final Sql sql;

    SqlBrokerLeaseStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public boolean take(TenantId tenant, UUID connection, UUID holder, Instant now, Instant until) {
        if (!sql.isShared()) {
            // Only this process can have the file open, so it need not wait for the lease of one that was killed.
            return true;
        }
        int renewed = sql.write()
                .update(BROKER_LEASE)
                .set(BROKER_LEASE.HOLDER, holder)
                .set(BROKER_LEASE.HELD_UNTIL, until)
                .where(is(tenant, connection), BROKER_LEASE.HOLDER.eq(holder).or(BROKER_LEASE.HELD_UNTIL.le(now)))
                .execute();
        return renewed > 0 || sql.insertIfAbsent(new BrokerLeaseRecord(tenant.value(), connection, holder, until));
    }

    @Override
    public void release(TenantId tenant, UUID connection, UUID holder) {
        sql.write()
                .deleteFrom(BROKER_LEASE)
                .where(is(tenant, connection), BROKER_LEASE.HOLDER.eq(holder))
                .execute();
    }

    private static Condition is(TenantId tenant, UUID connection) {
        return BROKER_LEASE.TENANT_ID.eq(tenant.value()).and(BROKER_LEASE.CONNECTION_ID.eq(connection));
    }
}
