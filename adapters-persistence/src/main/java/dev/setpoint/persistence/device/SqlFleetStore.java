package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.schema.Tables.DEVICE;
import static dev.setpoint.persistence.schema.Tables.DEVICE_SETTING;
import static dev.setpoint.persistence.schema.Tables.DEVICE_TAG;
import static dev.setpoint.persistence.schema.Tables.LISTING;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DeviceOrder;
import dev.setpoint.domain.device.DriftGroup;
import dev.setpoint.domain.device.FirmwareGroup;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.persistence.document.ValueFormat;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Stored;
import dev.setpoint.persistence.sql.Wanted;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

@Singleton
final class SqlFleetStore implements FleetStore {

    /** Reading the documents is most of a walk over a fleet, and from so many on it is worth sharing among the cores. */
    private static final int MANY = 500;

    private final Sql sql;

    SqlFleetStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<Device> search(TenantId tenant, DeviceFilter filter, DeviceOrder order, Window window) {
        return load(tenant, new SortedKeys(sql.read(), tenant, filter, order).within(window));
    }

    @Override
    public List<Device> walk(TenantId tenant, DeviceFilter filter, @Nullable DeviceId after, int limit) {
        ListingQuery query = ListingQuery.walking(tenant, filter);
        return load(
                tenant,
                query.select(sql.read(), LISTING.DEVICE_KEY)
                        .and(after == null ? DSL.noCondition() : LISTING.DEVICE_ID.gt(after.value()))
                        .orderBy(
                                query.isJoin()
                                        ? List.of(LISTING.DEVICE_ID)
                                        : List.of(LISTING.TENANT_ID, LISTING.DEVICE_ID))
                        .limit(limit)
                        .fetch(LISTING.DEVICE_KEY));
    }

    /** Loads the devices once the keys are sorted and cut, so that no sort has to carry their documents. */
    private List<Device> load(TenantId tenant, List<Long> keys) {
        List<Record> rows = new ArrayList<>();
        for (List<Long> part : Wanted.parts(keys)) {
            rows.addAll(DeviceRows.select(sql.read(), tenant, part).fetch());
        }
        Map<Long, Device> devices = (rows.size() < MANY ? rows.stream() : rows.parallelStream())
                .map(row -> DeviceRows.device(tenant, row))
                .collect(toMap(device -> device.key().value(), device -> device));
        return keys.stream().map(devices::get).filter(Objects::nonNull).toList();
    }

    @Override
    public long count(TenantId tenant, DeviceFilter filter) {
        return ListingQuery.searching(tenant, filter).total(sql.read());
    }

    @Override
    public List<DeviceKey> keys(TenantId tenant, DeviceFilter filter) {
        return ListingQuery.searching(tenant, filter)
                .select(sql.read(), LISTING.DEVICE_KEY)
                .fetch(LISTING.DEVICE_KEY)
                .stream()
                .sorted()
                .map(DeviceKey::new)
                .toList();
    }

    @Override
    public List<Candidate> candidates(TenantId tenant, DeviceFilter filter, Instant now) {
        // Each is a stretch of an index, and usually a short one.
        Set<Long> unheard = new HashSet<>();
        for (Condition why : List.of(DEVICE.LAST_SEEN.isNull(), DEVICE.SILENT_FROM.le(now))) {
            unheard.addAll(sql.read()
                    .select(DEVICE.DEVICE_KEY)
                    .from(DEVICE)
                    .where(DeviceRows.ownedBy(tenant), why)
                    .fetch(DEVICE.DEVICE_KEY));
        }
        return ListingQuery.searching(tenant, filter)
                .select(sql.read(), List.of(LISTING.DEVICE_KEY, LISTING.MODEL, LISTING.FIRMWARE_RANK))
                .orderBy(LISTING.DEVICE_KEY)
                .fetch(row -> new Candidate(
                        new DeviceKey(row.get(LISTING.DEVICE_KEY)),
                        row.get(LISTING.MODEL),
                        version(row),
                        !unheard.contains(row.get(LISTING.DEVICE_KEY))));
    }

    @Override
    public List<String> models(TenantId tenant, DeviceFilter filter) {
        return ListingQuery.searching(tenant, filter)
                .count(sql.read(), LISTING.MODEL)
                .orderBy(sql.byCodePoint(LISTING.MODEL))
                .fetch(LISTING.MODEL);
    }

    @Override
    public Map<SyncState, Long> countByState(TenantId tenant) {
        return ListingQuery.searching(tenant, DeviceFilter.of(new Criterion.EvenIfRetired()))
                .count(sql.read(), LISTING.STATE_RANK)
                .fetchMap(row -> SearchKeys.state(row.get(LISTING.STATE_RANK)), ListingQuery::devices);
    }

    @Override
    public List<Version> versions(TenantId tenant) {
        return countByFirmware(tenant).stream()
                .flatMap(group -> Stream.ofNullable(group.version()))
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public List<FirmwareGroup> countByFirmware(TenantId tenant) {
        return ListingQuery.searching(tenant, DeviceFilter.ALL)
                .count(sql.read(), LISTING.MODEL, LISTING.FIRMWARE_RANK)
                .orderBy(
                        sql.byCodePoint(LISTING.MODEL),
                        LISTING.FIRMWARE_RANK.desc().nullsLast())
                .fetch(row -> new FirmwareGroup(row.get(LISTING.MODEL), version(row), ListingQuery.devices(row)));
    }

    private static @Nullable Version version(Record listed) {
        return Optional.ofNullable(listed.get(LISTING.FIRMWARE_RANK))
                .map(SearchKeys::version)
                .orElse(null);
    }

    @Override
    public List<Criterion.Tagged> tags(TenantId tenant, int limit) {
        return sql
                .read()
                .select(DEVICE_TAG.TAG_KEY, DEVICE_TAG.TAG_VALUE)
                .from(DEVICE_TAG)
                .where(DEVICE_TAG.TENANT_ID.eq(tenant.value()))
                .groupBy(DEVICE_TAG.TENANT_ID, DEVICE_TAG.TAG_KEY, DEVICE_TAG.TAG_VALUE)
                .orderBy(DSL.count().desc(), sql.byCodePoint(DEVICE_TAG.TAG_KEY), sql.byCodePoint(DEVICE_TAG.TAG_VALUE))
                .limit(limit)
                .fetch(row -> new Criterion.Tagged(row.value1(), row.value2()))
                .stream()
                .sorted(Comparator.comparing(Criterion.Tagged::key).thenComparing(Criterion.Tagged::value))
                .toList();
    }

    @Override
    public List<DriftGroup> driftGroups(TenantId tenant, int limit) {
        // The rows of a group agree in all of these columns.
        List<Field<String>> likeness = List.of(
                DEVICE_SETTING.DRIFT_GROUP,
                DEVICE_SETTING.SETTING_KEY,
                DEVICE_SETTING.CAUSE,
                DEVICE_SETTING.DESIRED,
                DEVICE_SETTING.REPORTED);
        Field<Integer> devices = DSL.count();
        return sql.read()
                .select(likeness)
                .select(devices)
                .from(DEVICE_SETTING)
                .where(
                        DEVICE_SETTING.TENANT_ID.eq(tenant.value()),
                        DEVICE_SETTING.STATE.eq(Codes.of(SyncState.DRIFTED)))
                .groupBy(likeness)
                .orderBy(devices.desc(), sql.byCodePoint(DEVICE_SETTING.DRIFT_GROUP))
                .limit(limit)
                .fetch(row -> new DriftGroup(
                        row.get(DEVICE_SETTING.DRIFT_GROUP),
                        new SettingKey(row.get(DEVICE_SETTING.SETTING_KEY)),
                        Stored.constant(Cause.class, row.get(DEVICE_SETTING.CAUSE)),
                        ValueFormat.SETTING_VALUE.decode(row.get(DEVICE_SETTING.DESIRED)),
                        ValueFormat.SETTING_VALUE.decode(requireNonNullElse(row.get(DEVICE_SETTING.REPORTED), "{}")),
                        row.get(devices)));
    }
}
