package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.schema.Tables.DEVICE_WORK;
import static java.util.stream.Collectors.toSet;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceChange;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.persistence.document.ValueFormat;
import dev.setpoint.persistence.schema.tables.records.DeviceSettingRecord;
import dev.setpoint.persistence.schema.tables.records.DeviceSourceRecord;
import dev.setpoint.persistence.schema.tables.records.DeviceTagRecord;
import dev.setpoint.persistence.schema.tables.records.DeviceWorkRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the listing and the work, tag, setting and source rows, which exist for filters and summaries, in step with their devices. */
final class Projections {

    private final Sql sql;
    private final TenantId tenant;

    Projections(Sql sql, TenantId tenant) {
        this.sql = sql;
        this.tenant = tenant;
    }

    /** Their rows in the listing must be there. */
    void add(List<AssessedDevice> devices) {
        Batch.of(sql, devices.stream().flatMap(this::workRows).toList()).insert();
        Batch.of(sql, devices.stream().flatMap(this::tagRows).toList()).insert();
        Batch.of(sql, devices.stream().flatMap(this::settingRows).toList()).insert();
        Batch.of(sql, devices.stream().flatMap(this::sourceRows).toList()).insert();
    }

    void update(List<DeviceChange> all) {
        // One look at each device, since nearly every uplink changes none of this.
        List<DeviceChange> changes =
                all.stream().filter(Projections::changesAny).toList();
        new Listing(sql, tenant).update(differingIn(changes, Projections::listed));

        List<AssessedDevice> rescheduled = differingIn(changes, Projections::work);
        Batch.of(
                        sql,
                        rescheduled.stream()
                                .filter(device -> work(device).isEmpty())
                                .map(this::workOwner)
                                .toList())
                .delete();
        Batch.of(sql, rescheduled.stream().flatMap(this::workRows).toList())
                .upsert(DEVICE_WORK.CONNECTION_ID, DEVICE_WORK.DUE_AT);

        List<AssessedDevice> retagged = differingIn(changes, Projections::tags);
        Batch.of(sql, retagged.stream().map(this::tagOwner).toList()).deleteMatching();
        Batch.of(sql, retagged.stream().flatMap(this::tagRows).toList()).insert();

        List<AssessedDevice> reassessed = differingIn(changes, Projections::managed);
        Batch.of(sql, reassessed.stream().map(this::settingOwner).toList()).deleteMatching();
        Batch.of(sql, reassessed.stream().flatMap(this::settingRows).toList()).insert();

        List<AssessedDevice> regrouped =
                differingIn(changes.stream().filter(Projections::changesLayers).toList(), Projections::sources);
        Batch.of(sql, regrouped.stream().map(this::sourceOwner).toList()).deleteMatching();
        Batch.of(sql, regrouped.stream().flatMap(this::sourceRows).toList()).insert();
    }

    private static boolean changesAny(DeviceChange change) {
        // The listing's source has the tags.
        return differs(change, Projections::listed)
                || differs(change, Projections::work)
                || differs(change, Projections::managed)
                || changesLayers(change);
    }

    private static List<AssessedDevice> differingIn(List<DeviceChange> changes, Function<AssessedDevice, ?> part) {
        return changes.stream()
                .filter(change -> differs(change, part))
                .map(DeviceChange::after)
                .toList();
    }

    private static boolean differs(DeviceChange change, Function<AssessedDevice, ?> part) {
        return !part.apply(change.before()).equals(part.apply(change.after()));
    }

    private static List<?> listed(AssessedDevice device) {
        return List.of(ListingRows.Source.of(device), dayHeard(device.device()));
    }

    /**
     * The listing is also checked once a day, since both sides of a change are assessed by this release, and the stored state may be
     * another's. Each device's day starts at a minute of its own.
     */
    private static Optional<Instant> dayHeard(Device device) {
        return device.lastSeen()
                .map(heard ->
                        heard.plus(Duration.ofMinutes(device.key().value())).truncatedTo(ChronoUnit.DAYS));
    }

    private record Work(UUID connection, @Nullable Instant dueAt) {}

    private static Optional<Work> work(AssessedDevice assessed) {
        Device device = assessed.device();
        return Optional.ofNullable(device.twin().outbox().open())
                .map(open -> new Work(
                        device.registration().connection(), device.workDueAt().orElse(null)));
    }

    private DeviceWorkRecord workOwner(AssessedDevice device) {
        var row = new DeviceWorkRecord();
        row.setTenantId(tenant.value());
        row.setDeviceKey(device.device().key().value());
        return row;
    }

    private Stream<DeviceWorkRecord> workRows(AssessedDevice device) {
        return work(device).stream().map(work -> {
            DeviceWorkRecord row = workOwner(device);
            row.setConnectionId(work.connection());
            row.setDueAt(work.dueAt());
            return row;
        });
    }

    private static Map<String, String> tags(AssessedDevice device) {
        return device.device().registration().tags();
    }

    private DeviceTagRecord tagOwner(AssessedDevice device) {
        var row = new DeviceTagRecord();
        row.setTenantId(tenant.value());
        row.setDeviceKey(device.device().key().value());
        return row;
    }

    private Stream<DeviceTagRecord> tagRows(AssessedDevice device) {
        return tags(device).entrySet().stream().map(tag -> {
            DeviceTagRecord row = tagOwner(device);
            row.setTagKey(tag.getKey());
            row.setTagValue(tag.getValue());
            return row;
        });
    }

    /** What a setting's row holds. The time of its evidence, which most uplinks move, is not part of it. */
    private record Managed(
            SettingKey key,
            Cause cause,
            @Nullable String driftGroup,
            SettingValue desired,
            @Nullable SettingValue reported) {}

    private static List<Managed> managed(AssessedDevice device) {
        List<Managed> managed = new ArrayList<>();
        for (SettingStatus status : device.settings()) {
            Desired desired = status.desired();
            if (desired != null) {
                managed.add(new Managed(
                        status.key(),
                        status.cause(),
                        status.driftGroup().orElse(null),
                        desired.value(),
                        status.reported()));
            }
        }
        return managed;
    }

    private DeviceSettingRecord settingOwner(AssessedDevice device) {
        var row = new DeviceSettingRecord();
        row.setTenantId(tenant.value());
        row.setDeviceKey(device.device().key().value());
        return row;
    }

    private Stream<DeviceSettingRecord> settingRows(AssessedDevice device) {
        return managed(device).stream().map(setting -> {
            DeviceSettingRecord row = settingOwner(device);
            row.setSettingKey(setting.key().value());
            row.setState(Codes.of(setting.cause().state()));
            row.setCause(Codes.of(setting.cause()));
            row.setDriftGroup(setting.driftGroup());
            row.setDesired(ValueFormat.SETTING_VALUE.encode(setting.desired()));
            row.setReported(setting.reported() == null ? null : ValueFormat.SETTING_VALUE.encode(setting.reported()));
            return row;
        });
    }

    private static boolean changesLayers(DeviceChange change) {
        return !change.before()
                .device()
                .twin()
                .hasLayersOf(change.after().device().twin());
    }

    private static Set<UUID> sources(AssessedDevice device) {
        return device.device()
                .twin()
                .layers()
                .flatMap(layer -> Stream.ofNullable(layer.origin()))
                .map(Desired.Origin::source)
                .collect(toSet());
    }

    private DeviceSourceRecord sourceOwner(AssessedDevice device) {
        var row = new DeviceSourceRecord();
        row.setTenantId(tenant.value());
        row.setDeviceKey(device.device().key().value());
        return row;
    }

    private Stream<DeviceSourceRecord> sourceRows(AssessedDevice device) {
        return sources(device).stream()
                .map(source -> new DeviceSourceRecord(
                        tenant.value(), device.device().key().value(), source));
    }
}
