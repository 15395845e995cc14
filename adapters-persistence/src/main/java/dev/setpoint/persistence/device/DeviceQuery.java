package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.schema.Tables.DEVICE;
import static dev.setpoint.persistence.schema.Tables.DEVICE_SETTING;
import static dev.setpoint.persistence.schema.Tables.DEVICE_SOURCE;
import static dev.setpoint.persistence.schema.Tables.DEVICE_TAG;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceOrder;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.persistence.sql.Wanted;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.OrderField;
import org.jooq.Record;
import org.jooq.Record1;
import org.jooq.SelectConditionStep;
import org.jooq.SortField;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** A filter as SQL. PostgreSQL would find a good plan for any form of it; the forms here are chosen for H2. */
final class DeviceQuery {

    private final List<Table<?>> tables = new ArrayList<>(List.of(DEVICE));
    private final List<Condition> conditions = new ArrayList<>();
    private final boolean walking;

    private DeviceQuery(TenantId tenant, DeviceFilter filter, boolean walking) {
        this.walking = walking;
        conditions.add(DeviceRows.ownedBy(tenant));
        filter.criteria().stream().distinct().forEach(criterion -> conditions.add(condition(tenant, criterion)));
        if (filter.criteria().stream().noneMatch(DeviceQuery::findsRetired)) {
            conditions.add(DeviceRows.inService());
        }
    }

    /** Joins tags and drift groups, so that the work follows the number of matches. */
    static DeviceQuery searching(TenantId tenant, DeviceFilter filter) {
        return new DeviceQuery(tenant, filter, false);
    }

    /** Tests each device in turn, so that a step of a walk does not gather all of the matches again. */
    static DeviceQuery walking(TenantId tenant, DeviceFilter filter) {
        return new DeviceQuery(tenant, filter, true);
    }

    <T> SelectConditionStep<Record1<T>> select(DSLContext jooq, Field<T> field) {
        return jooq.select(field).from(tables).where(conditions);
    }

    SelectConditionStep<Record> select(DSLContext jooq, List<Field<?>> fields) {
        return jooq.select(fields).from(tables).where(conditions);
    }

    List<OrderField<?>> sorting(DeviceOrder order) {
        Field<?> column =
                switch (order.by()) {
                    case ID -> DEVICE.DEVICE_ID;
                    case NAME -> DEVICE.NAME_ORDER;
                    case STATE -> DEVICE.STATE_RANK;
                    case FIRMWARE -> DEVICE.FIRMWARE_RANK;
                    case LAST_SEEN -> DEVICE.LAST_SEEN;
                    case BATTERY -> DEVICE.BATTERY_VOLTAGE;
                };
        SortField<?> sort = order.descending() ? column.desc() : column.asc();
        List<OrderField<?>> sorting = new ArrayList<>();
        // H2 reads an index in order only if the sort names its leading column too. In a join it must not: it would
        // read that whole index for each row of the other table.
        if (tables.size() == 1) {
            sorting.add(DEVICE.TENANT_ID);
        }
        sorting.add(column.getDataType().nullable() ? sort.nullsLast() : sort);
        if (order.by() != DeviceOrder.By.ID) {
            sorting.add(DEVICE.DEVICE_ID);
        }
        return sorting;
    }

    private Condition condition(TenantId tenant, Criterion criterion) {
        if (criterion instanceof Criterion.IdIn idIn) {
            Wanted<String> ids = Wanted.texts(
                    nextAlias(), idIn.ids().stream().map(DeviceId::value).toList());
            tables.add(ids.table());
            return DEVICE.DEVICE_ID.eq(ids.value());
        }
        if (criterion instanceof Criterion.Tagged tagged) {
            var tag = DEVICE_TAG.as(nextAlias());
            return having(
                    tag,
                    tag.TENANT_ID.eq(tenant.value()),
                    tag.DEVICE_KEY.eq(DEVICE.DEVICE_KEY),
                    tag.TAG_KEY.eq(tagged.key()),
                    tag.TAG_VALUE.eq(tagged.value()));
        }
        if (criterion instanceof Criterion.InDriftGroup drift) {
            // A group is about one setting, so a device joins at most one row.
            var setting = DEVICE_SETTING.as(nextAlias());
            return having(
                    setting,
                    setting.TENANT_ID.eq(tenant.value()),
                    setting.DEVICE_KEY.eq(DEVICE.DEVICE_KEY),
                    setting.STATE.eq(Codes.of(SyncState.DRIFTED)),
                    setting.DRIFT_GROUP.eq(drift.group()));
        }
        if (criterion instanceof Criterion.Carrying carrying) {
            var source = DEVICE_SOURCE.as(nextAlias());
            return having(
                    source,
                    source.TENANT_ID.eq(tenant.value()),
                    source.DEVICE_KEY.eq(DEVICE.DEVICE_KEY),
                    source.SOURCE_ID.eq(carrying.source()));
        }
        return onOwnColumns(criterion);
    }

    private static boolean findsRetired(Criterion criterion) {
        return criterion instanceof Criterion.IdIn
                || criterion instanceof Criterion.InState
                || criterion instanceof Criterion.EvenIfRetired;
    }

    private Condition having(Table<?> table, Condition... row) {
        if (walking) {
            return DSL.exists(DSL.selectOne().from(table).where(row));
        }
        tables.add(table);
        return DSL.and(row);
    }

    private String nextAlias() {
        return "criterion" + conditions.size();
    }

    private static Condition onOwnColumns(Criterion criterion) {
        if (criterion instanceof Criterion.InState inState) {
            return DEVICE.STATE_RANK.eq(SearchKeys.rank(inState.state()));
        }
        if (criterion instanceof Criterion.OfModel ofModel) {
            return DEVICE.MODEL.eq(ofModel.model());
        }
        if (criterion instanceof Criterion.Matching matching) {
            return matching.text().contains(SearchKeys.SEPARATOR)
                    ? DSL.falseCondition()
                    : DEVICE.SEARCH_TEXT.like("%" + DSL.escape(SearchKeys.folded(matching.text()), '!') + "%", '!');
        }
        if (criterion instanceof Criterion.OnConnection onConnection) {
            return DEVICE.CONNECTION_ID.eq(onConnection.connection());
        }
        if (criterion instanceof Criterion.Running running) {
            return running.version() == null
                    ? DEVICE.FIRMWARE_RANK.isNull()
                    : DEVICE.FIRMWARE_RANK.eq(SearchKeys.rank(running.version()));
        }
        if (criterion instanceof Criterion.RunningWithin within) {
            Version before = within.versions().before();
            return DEVICE.FIRMWARE_RANK
                    .ge(SearchKeys.rank(within.versions().since()))
                    .and(before == null ? DSL.noCondition() : DEVICE.FIRMWARE_RANK.lt(SearchKeys.rank(before)));
        }
        if (criterion instanceof Criterion.EvenIfRetired) {
            return DSL.noCondition();
        }
        if (criterion instanceof Criterion.SilentAt silent) {
            return DEVICE.SILENT_FROM.le(silent.now());
        }
        if (criterion instanceof Criterion.WithOpenCommand) {
            return DEVICE.OPEN_COMMAND.isTrue();
        }
        if (criterion instanceof Criterion.LowBattery) {
            return DEVICE.LOW_BATTERY.isTrue();
        }
        throw new IllegalArgumentException("No SQL for " + criterion);
    }
}
