package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.schema.Tables.DEVICE;
import static dev.setpoint.persistence.schema.Tables.DEVICE_SETTING;
import static dev.setpoint.persistence.schema.Tables.DEVICE_TAG;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceOrder;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.persistence.sql.Wanted;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.OrderField;
import org.jooq.Record1;
import org.jooq.SelectConditionStep;
import org.jooq.SortField;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** A filter as SQL. Tags, drift groups and id lists are joins, so that the database can start from the rarest. */
final class DeviceQuery {

    private final List<Table<?>> tables = new ArrayList<>(List.of(DEVICE));
    private final List<Condition> conditions = new ArrayList<>();

    DeviceQuery(TenantId tenant, DeviceFilter filter) {
        conditions.add(DeviceRows.ownedBy(tenant));
        filter.criteria().stream().distinct().forEach(criterion -> conditions.add(condition(tenant, criterion)));
    }

    <T> SelectConditionStep<Record1<T>> select(DSLContext jooq, Field<T> field) {
        return jooq.select(field).from(tables).where(conditions);
    }

    /** H2 reads an index in order only if the sort names its leading column, the tenant, too. */
    static List<OrderField<?>> sorting(DeviceOrder order) {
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
        if (column.getDataType().nullable()) {
            sort = sort.nullsLast();
        }
        return order.by() == DeviceOrder.By.ID
                ? List.of(DEVICE.TENANT_ID, sort)
                : List.of(DEVICE.TENANT_ID, sort, DEVICE.DEVICE_ID);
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
            tables.add(tag);
            return DSL.and(
                    tag.TENANT_ID.eq(tenant.value()),
                    tag.DEVICE_KEY.eq(DEVICE.DEVICE_KEY),
                    tag.TAG_KEY.eq(tagged.key()),
                    tag.TAG_VALUE.eq(tagged.value()));
        }
        if (criterion instanceof Criterion.InDriftGroup drift) {
            // A group is about one setting, so a device joins at most one row.
            var setting = DEVICE_SETTING.as(nextAlias());
            tables.add(setting);
            return DSL.and(
                    setting.TENANT_ID.eq(tenant.value()),
                    setting.DEVICE_KEY.eq(DEVICE.DEVICE_KEY),
                    setting.STATE.eq(Codes.of(SyncState.DRIFTED)),
                    setting.DRIFT_GROUP.eq(drift.group()));
        }
        return onOwnColumns(criterion);
    }

    private String nextAlias() {
        return "criterion" + tables.size();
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
        if (criterion instanceof Criterion.SilentAt silent) {
            return DEVICE.SILENT_FROM.le(silent.now());
        }
        if (criterion instanceof Criterion.LowBattery) {
            return DEVICE.LOW_BATTERY.isTrue();
        }
        throw new IllegalArgumentException("No SQL for " + criterion);
    }
}
