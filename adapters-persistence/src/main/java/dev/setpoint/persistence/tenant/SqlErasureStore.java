package dev.setpoint.persistence.tenant;

import static dev.setpoint.persistence.schema.Tables.COMMAND;
import static dev.setpoint.persistence.schema.Tables.FRAME;
import static dev.setpoint.persistence.schema.Tables.READING;
import static dev.setpoint.persistence.schema.Tables.READING_HOUR;
import static dev.setpoint.persistence.schema.Tables.TENANT;
import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.platform.ErasureStore;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.tenant.Retention;
import dev.setpoint.persistence.database.Database;
import dev.setpoint.persistence.reading.ReadingRows;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Wanted;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.TableRecord;
import org.jooq.impl.DSL;

@Singleton
final class SqlErasureStore implements ErasureStore {
    private static final String TENANT_COLUMN = "tenant_id";

    /** About a second's work. More wait for the next start. */
    private static final int ROWS_MOVED_WHILE_SERVING = 100_000;

    /** Taken from the schema, so that a new table cannot be forgotten. */
    private static final List<Table<?>> IN_ORDER_OF_ERASURE = inOrderOfErasure();

    private static final List<String> FINISHED = Stream.of(CommandStatus.values())
            .filter(status -> !status.isOpen())
            .map(Codes::of)
            .toList();

    private final Sql sql;
    private final Database database;

    SqlErasureStore(Sql sql, Database database) {
        this.database = database;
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
    public List<DeviceKey> withReadingsBefore(TenantId tenant, List<DeviceKey> devices, Instant before) {
        Wanted<Long> wanted = keys(devices);
        // A value for each device, and not EXISTS, which PostgreSQL would turn into a join with all that is old.
        Field<Instant> old = DSL.field(DSL.select(READING.MEASURED_AT)
                .from(READING)
                .where(
                        READING.TENANT_ID.eq(tenant.value()),
                        READING.DEVICE_KEY.eq(wanted.value()),
                        READING.MEASURED_AT.lt(before))
                .limit(DSL.inline(1)));
        return sql.read()
                .select(wanted.value())
                .from(wanted.table())
                .where(old.isNotNull())
                .fetch(row -> new DeviceKey(row.value1()));
    }

    @Override
    public List<Reading> takeReadings(TenantId tenant, List<DeviceKey> devices, Instant before, int rows) {
        return take(READING, READING.MEASURED_AT.lt(before), tenant, devices, rows).stream()
                .map(ReadingRows::reading)
                .toList();
    }

    @Override
    public int erase(Retention.Part part, TenantId tenant, List<DeviceKey> devices, Instant before, int rows) {
        return switch (part) {
            case READINGS -> throw new IllegalArgumentException("Readings are taken, so that they can be summarised");
            case FRAMES ->
                take(FRAME, FRAME.RECEIVED_AT.lt(before), tenant, devices, rows).size();
            case COMMANDS ->
                take(COMMAND, COMMAND.CREATED_AT.lt(before).and(COMMAND.STATUS.in(FINISHED)), tenant, devices, rows)
                        .size();
            case SUMMARIES ->
                take(READING_HOUR, READING_HOUR.STARTS_AT.lt(before), tenant, devices, rows)
                        .size();
        };
    }

    @Override
    public void tidy() {
        database.arrangePartitions(ROWS_MOVED_WHILE_SERVING);
    }

    /** Goes from each device to its old rows by the table's key, which is the only index that history has. */
    private <R extends TableRecord<R>> List<R> take(
            Table<R> table, Condition old, TenantId tenant, List<DeviceKey> devices, int most) {
        Wanted<Long> wanted = keys(devices);
        List<R> rows = sql.read()
                .select(table.fields())
                .from(wanted.table())
                .join(table)
                .on(requireNonNull(table.field(READING.DEVICE_KEY.getName(), Long.class))
                        .eq(wanted.value()))
                .where(requireNonNull(table.field(TENANT_COLUMN, String.class)).eq(tenant.value()), old)
                .limit(most)
                .fetchInto(table);
        Batch.of(sql, rows).delete();
        return rows;
    }

    private static Wanted<Long> keys(List<DeviceKey> devices) {
        return Wanted.numbers("devices", devices.stream().map(DeviceKey::value).toList());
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
