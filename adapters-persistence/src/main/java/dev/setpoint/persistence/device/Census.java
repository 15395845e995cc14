package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.schema.Tables.COMMAND;
import static dev.setpoint.persistence.schema.Tables.DELIVERY;
import static dev.setpoint.persistence.schema.Tables.HEADCOUNT;

import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Stored;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.Function;
import org.jooq.Field;
import org.jooq.TableField;
import org.jooq.impl.DSL;

/** Counts across all tenants, for those who run the installation. It reads whole tables, so ask rarely. */
@Singleton
public final class Census {

    /** A constant that no row has is absent. */
    public record Counts(
            Map<SyncState, Long> devices, Map<CommandStatus, Long> commands, Map<Delivery.Status, Long> deliveries) {}

    private static final Field<Long> DEVICES = DSL.sum(HEADCOUNT.DEVICES).cast(Long.class);

    private final Sql sql;

    Census(Sql sql) {
        this.sql = sql;
    }

    public Counts take() {
        return new Counts(
                sql.read()
                        .select(HEADCOUNT.STATE_RANK, DEVICES)
                        .from(HEADCOUNT)
                        .groupBy(HEADCOUNT.STATE_RANK)
                        .having(DEVICES.gt(0L))
                        .fetchMap(row -> SearchKeys.state(row.value1()), row -> row.value2()),
                countBy(COMMAND.STATUS, code -> Stored.constant(CommandStatus.class, code)),
                countBy(DELIVERY.STATUS, code -> Stored.constant(Delivery.Status.class, code)));
    }

    private <T, K> Map<K, Long> countBy(TableField<?, T> column, Function<T, K> meaning) {
        return sql.read()
                .select(column, DSL.count().coerce(Long.class))
                .from(column.getTable())
                .groupBy(column)
                .fetchMap(row -> meaning.apply(row.value1()), row -> row.value2());
    }
}
