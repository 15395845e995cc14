package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.schema.Tables.DEVICE;
import static dev.setpoint.persistence.schema.Tables.DEVICE_SETTING;
import static dev.setpoint.persistence.schema.Tables.DEVICE_SOURCE;
import static dev.setpoint.persistence.schema.Tables.DEVICE_TAG;
import static dev.setpoint.persistence.schema.Tables.DEVICE_WORK;
import static dev.setpoint.persistence.schema.Tables.HEADCOUNT;
import static dev.setpoint.persistence.schema.Tables.LISTING;
import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.persistence.sql.Wanted;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Record1;
import org.jooq.SelectConditionStep;
import org.jooq.SelectHavingConditionStep;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** A filter as SQL on the listing. PostgreSQL would find a good plan for any form of it; the forms here are chosen for H2. */
final class ListingQuery {
    private final TenantId tenant;
    private final List<Table<?>> tables = new ArrayList<>(List.of(LISTING));
    private final List<Condition> conditions = new ArrayList<>();
    private final boolean walking;
    private final boolean byKind;

    private ListingQuery(TenantId tenant, DeviceFilter filter, boolean walking) {
        this.tenant = tenant;
        this.walking = walking;
        this.byKind = filter.criteria().stream().allMatch(ListingQuery::isInHeadcount);
        conditions.add(ListingRows.ownedBy(tenant));
        filter.criteria().stream().distinct().forEach(criterion -> conditions.add(condition(criterion)));
        if (filter.criteria().stream().noneMatch(ListingQuery::findsRetired)) {
            conditions.add(ListingRows.inService());
        }
    }

    /** Joins tags and drift groups, so that the work follows the number of matches. */
    static ListingQuery searching(TenantId tenant, DeviceFilter filter) {
        return new ListingQuery(tenant, filter, false);
    }

    /** Tests each device in turn, so that a step of a walk does not gather all of the matches again. */
    static ListingQuery walking(TenantId tenant, DeviceFilter filter) {
        return new ListingQuery(tenant, filter, true);
    }

    <T> SelectConditionStep<Record1<T>> select(DSLContext jooq, Field<T> field) {
        return jooq.select(field).from(tables).where(conditions);
    }

    SelectConditionStep<Record> select(DSLContext jooq, List<Field<?>> fields) {
        return jooq.select(fields).from(tables).where(conditions);
    }

    /** Counts the matches for each value that they have in some of the headcount's columns. The number is the last field. */
    SelectHavingConditionStep<Record> count(DSLContext jooq, Field<?>... by) {
        Field<Long> devices = (byKind
                        ? DSL.sum(DSL.field(HEADCOUNT.DEVICES.getUnqualifiedName(), Long.class))
                        : DSL.count())
                .cast(Long.class);
        return jooq.select(by)
                .select(devices)
                // Under the listing's name, so that the same conditions serve both.
                .from(byKind ? List.of(HEADCOUNT.as(LISTING.getName())) : tables)
                .where(conditions)
                .groupBy(by.length == 0 ? List.of(DSL.noField()) : List.of(by))
                .having(devices.gt(DSL.inline(0L)));
    }

    long total(DSLContext jooq) {
        return count(jooq).fetchOptional(ListingQuery::devices).orElse(0L);
    }

    boolean isQuickToCount() {
        return byKind;
    }

    static long devices(Record counted) {
        return counted.get(counted.size() - 1, Long.class);
    }

    /**
     * H2 reads an index in order only if the sort names its leading column too. In a join it must not: it would read that whole
     * index for each row of the other table.
     */
    boolean isJoin() {
        return tables.size() > 1;
    }

    private Condition condition(Criterion criterion) {
        if (criterion instanceof Criterion.IdIn idIn) {
            Wanted<String> ids = Wanted.texts(
                    nextAlias(), idIn.ids().stream().map(DeviceId::value).toList());
            tables.add(ids.table());
            return LISTING.DEVICE_ID.eq(ids.value());
        }
        if (criterion instanceof Criterion.Tagged tagged) {
            var tag = DEVICE_TAG.as(nextAlias());
            return having(tag, tag.TAG_KEY.eq(tagged.key()), tag.TAG_VALUE.eq(tagged.value()));
        }
        if (criterion instanceof Criterion.InDriftGroup drift) {
            // A group is about one setting, so a device joins at most one row.
            var setting = DEVICE_SETTING.as(nextAlias());
            return having(
                    setting, setting.STATE.eq(Codes.of(SyncState.DRIFTED)), setting.DRIFT_GROUP.eq(drift.group()));
        }
        if (criterion instanceof Criterion.Carrying carrying) {
            var source = DEVICE_SOURCE.as(nextAlias());
            return having(source, source.SOURCE_ID.eq(carrying.source()));
        }
        if (criterion instanceof Criterion.SilentAt silent) {
            var device = DEVICE.as(nextAlias());
            return having(device, device.SILENT_FROM.le(silent.now()));
        }
        if (criterion instanceof Criterion.WithOpenCommand) {
            return having(DEVICE_WORK.as(nextAlias()));
        }
        return onOwnColumns(criterion);
    }

    private static boolean isInHeadcount(Criterion criterion) {
        return criterion instanceof Criterion.InState
                || criterion instanceof Criterion.OfModel
                || criterion instanceof Criterion.OnConnection
                || criterion instanceof Criterion.Running
                || criterion instanceof Criterion.RunningWithin
                || criterion instanceof Criterion.LowBattery
                || criterion instanceof Criterion.EvenIfRetired;
    }

    private static boolean findsRetired(Criterion criterion) {
        return criterion instanceof Criterion.IdIn
                || criterion instanceof Criterion.InState
                || criterion instanceof Criterion.EvenIfRetired;
    }

    private Condition having(Table<?> table, Condition... wanted) {
        Condition row = requireNonNull(table.field(LISTING.TENANT_ID))
                .eq(tenant.value())
                .and(requireNonNull(table.field(LISTING.DEVICE_KEY)).eq(LISTING.DEVICE_KEY))
                .and(DSL.and(wanted));
        if (walking) {
            return DSL.exists(DSL.selectOne().from(table).where(row));
        }
        tables.add(table);
        return row;
    }

    private String nextAlias() {
        return "criterion" + conditions.size();
    }

    private static Condition onOwnColumns(Criterion criterion) {
        if (criterion instanceof Criterion.InState inState) {
            return LISTING.STATE_RANK.eq(SearchKeys.rank(inState.state()));
        }
        if (criterion instanceof Criterion.OfModel ofModel) {
            return LISTING.MODEL.eq(ofModel.model());
        }
        if (criterion instanceof Criterion.Matching matching) {
            return matching.text().contains(SearchKeys.SEPARATOR)
                    ? DSL.falseCondition()
                    : LISTING.SEARCH_TEXT.like("%" + DSL.escape(SearchKeys.folded(matching.text()), '!') + "%", '!');
        }
        if (criterion instanceof Criterion.OnConnection onConnection) {
            return LISTING.CONNECTION_ID.eq(onConnection.connection());
        }
        if (criterion instanceof Criterion.Running running) {
            return running.version() == null
                    ? LISTING.FIRMWARE_RANK.isNull()
                    : LISTING.FIRMWARE_RANK.eq(SearchKeys.rank(running.version()));
        }
        if (criterion instanceof Criterion.RunningWithin within) {
            Version before = within.versions().before();
            return LISTING.FIRMWARE_RANK
                    .ge(SearchKeys.rank(within.versions().since()))
                    .and(before == null ? DSL.noCondition() : LISTING.FIRMWARE_RANK.lt(SearchKeys.rank(before)));
        }
        if (criterion instanceof Criterion.EvenIfRetired) {
            return DSL.noCondition();
        }

        if (criterion instanceof Criterion.LowBattery) {
            return LISTING.LOW_BATTERY.isTrue();
        }
        throw new IllegalArgumentException("No SQL for " + criterion);
    }
}
