package dev.setpoint.persistence.tenant;

import static dev.setpoint.persistence.schema.Tables.COMMAND;
import static dev.setpoint.persistence.schema.Tables.FRAME;
import static dev.setpoint.persistence.schema.Tables.READING;
import static dev.setpoint.persistence.schema.Tables.TENANT;
import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.platform.ErasureStore;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Table;

@Singleton
final class SqlErasureStore implements ErasureStore {
    private static final String TENANT_COLUMN = "tenant_id";

    /** Taken from the schema, so that a new table cannot be forgotten. */
    private static final List<Table<?>> IN_ORDER_OF_ERASURE = inOrderOfErasure();

    private static final List<String> FINISHED = Stream.of(CommandStatus.values())
            .filter(status -> !status.isOpen())
            .map(Codes::of)
            .toList();

    private final Sql sql;

    SqlErasureStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public boolean eraseTenant(TenantId tenant, int rows) {
        int left = rows;
        for (Table<?> table : IN_ORDER_OF_ERASURE) {
            left -= delete(
                    table,
                    requireNonNull(table.field(TENANT_COLUMN, String.class)).eq(tenant.value()),
                    left);
            if (left == 0) {
                return false;
            }
        }
        sql.write().deleteFrom(TENANT).where(TENANT.ID.eq(tenant.value())).execute();
        return true;
    }

    @Override
    public boolean eraseHistory(TenantId tenant, List<DeviceKey> devices, Instant before, int rows) {
        int left = rows;
        // Device by device, since only then do both databases go straight to the old rows by the key.
        for (DeviceKey device : devices) {
            left -= delete(
                    READING,
                    READING.TENANT_ID
                            .eq(tenant.value())
                            .and(READING.DEVICE_KEY.eq(device.value()))
                            .and(READING.MEASURED_AT.lt(before)),
                    left);
            left -= delete(
                    FRAME,
                    FRAME.TENANT_ID
                            .eq(tenant.value())
                            .and(FRAME.DEVICE_KEY.eq(device.value()))
                            .and(FRAME.RECEIVED_AT.lt(before)),
                    left);
            left -= delete(
                    COMMAND,
                    COMMAND.TENANT_ID
                            .eq(tenant.value())
                            .and(COMMAND.DEVICE_KEY.eq(device.value()))
                            .and(COMMAND.CREATED_AT.lt(before))
                            .and(COMMAND.STATUS.in(FINISHED)),
                    left);
        }
        return left > 0;
    }

    private int delete(Table<?> table, Condition condition, int most) {
        return most == 0
                ? 0
                : sql.write().deleteFrom(table).where(condition).limit(most).execute();
    }

    /** A table goes before those that it refers to. Those that refer to none go last, when no device is left to add to them. */
    private static List<Table<?>> inOrderOfErasure() {
        return TENANT.getSchema().getTables().stream()
                .filter(table -> table.field(TENANT_COLUMN) != null)
                .sorted(Comparator.<Table<?>>comparingInt(SqlErasureStore::depth)
                        .reversed())
                .toList();
    }

    private static int depth(Table<?> table) {
        return table.getReferences().stream()
                .mapToInt(reference -> 1 + depth(reference.getKey().getTable()))
                .max()
                .orElse(0);
    }
}
