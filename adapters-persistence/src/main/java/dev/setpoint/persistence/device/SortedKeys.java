package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.schema.Tables.DEVICE;
import static dev.setpoint.persistence.schema.Tables.LISTING;
import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceOrder;
import dev.setpoint.persistence.sql.Wanted;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.OrderField;
import org.jooq.Record1;
import org.jooq.SelectConditionStep;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Finds a stretch of the devices that match, in an order. Those that have no value to sort by come last, and ties go by id. */
record SortedKeys(DSLContext jooq, TenantId tenant, DeviceFilter filter, DeviceOrder order) {
    /** Up to so many matches are sorted. With more, a walk along the order's index soon meets enough of them. */
    private static final int FEW = 1000;

    List<Long> within(Window window) {
        return switch (order.by()) {
            case ID -> byListing(LISTING.DEVICE_ID, window);
            case NAME -> byListing(LISTING.NAME_ORDER, window);
            case STATE -> byListing(LISTING.STATE_RANK, window);
            case FIRMWARE -> byListing(LISTING.FIRMWARE_RANK, window);
            case LAST_SEEN -> byDevice(DEVICE.LAST_SEEN, window);
            case BATTERY -> byDevice(DEVICE.BATTERY_VOLTAGE, window);
        };
    }

    private List<Long> byListing(Field<?> column, Window window) {
        ListingQuery query = ListingQuery.walking(tenant, filter);
        return ifFew(LISTING, column, window)
                .orElseGet(() -> stretch(
                        () -> query.select(jooq, LISTING.DEVICE_KEY),
                        query.isJoin() ? null : LISTING.TENANT_ID,
                        column,
                        LISTING.DEVICE_ID,
                        window));
    }

    private List<Long> byDevice(Field<?> column, Window window) {
        Condition matches = DSL.exists(ListingQuery.walking(tenant, filter)
                .select(jooq, DSL.one())
                .and(LISTING.DEVICE_KEY.eq(DEVICE.DEVICE_KEY)));
        return ifFew(DEVICE, column, window)
                .orElseGet(() -> stretch(
                        () -> jooq.select(DEVICE.DEVICE_KEY).from(DEVICE).where(DeviceRows.ownedBy(tenant), matches),
                        DEVICE.TENANT_ID,
                        column,
                        DEVICE.DEVICE_ID,
                        window));
    }

    /** Sorts all of the matches by a column of the listing or of the device's own row, if they are few. */
    private Optional<List<Long>> ifFew(Table<?> table, Field<?> column, Window window) {
        Field<Long> key = requireNonNull(table.field(LISTING.DEVICE_KEY));
        return few().map(keys -> stretch(
                () -> jooq.select(key)
                        .from(keys.table())
                        .join(table)
                        .on(key.eq(keys.value()))
                        .where(requireNonNull(table.field(LISTING.TENANT_ID)).eq(tenant.value())),
                null,
                column,
                requireNonNull(table.field(LISTING.DEVICE_ID)),
                window));
    }

    private Optional<Wanted<Long>> few() {
        ListingQuery query = ListingQuery.searching(tenant, filter);
        if (query.isQuickToCount() && query.total(jooq) > FEW) {
            return Optional.empty();
        }
        return Optional.of(query.select(jooq, LISTING.DEVICE_KEY).limit(FEW + 1).fetch(LISTING.DEVICE_KEY))
                .filter(keys -> keys.size() <= FEW)
                .map(keys -> Wanted.numbers("matches", keys));
    }

    /**
     * An index has its nulls at the high end, so a descending list takes them in a second query.
     *
     * @param leading the first column of the index to walk, if one is to be
     */
    private List<Long> stretch(
            Supplier<SelectConditionStep<Record1<Long>>> matches,
            @Nullable Field<String> leading,
            Field<?> column,
            Field<String> id,
            Window window) {
        List<OrderField<?>> sorting = new ArrayList<>();
        Stream.concat(Stream.ofNullable(leading), Stream.of(column))
                .forEach(field -> sorting.add(order.descending() ? field.desc() : field.asc()));
        if (!column.equals(id)) {
            sorting.add(id);
        }
        if (!order.descending() || !column.getDataType().nullable()) {
            return matches.get()
                    .orderBy(sorting)
                    .limit(window.offset(), window.limit())
                    .fetch(Record1::value1);
        }
        List<Long> keys = new ArrayList<>(matches.get()
                .and(column.isNotNull())
                .orderBy(sorting)
                .limit(window.offset(), window.limit())
                .fetch(Record1::value1));
        if (keys.size() < window.limit()) {
            long skipped = keys.isEmpty()
                    ? window.offset() - jooq.fetchCount(matches.get().and(column.isNotNull()))
                    : 0;
            keys.addAll(matches.get()
                    .and(column.isNull())
                    .orderBy(id)
                    .limit(Math.max(0, skipped), window.limit() - keys.size())
                    .fetch(Record1::value1));
        }
        return keys;
    }
}
