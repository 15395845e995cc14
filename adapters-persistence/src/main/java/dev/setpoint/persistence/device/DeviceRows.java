package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.schema.Tables.DEVICE;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.device.Vitals;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.vigil.Vigil;
import dev.setpoint.persistence.document.StoredTwin;
import dev.setpoint.persistence.document.ValueFormat;
import dev.setpoint.persistence.document.VigilFormat;
import dev.setpoint.persistence.schema.tables.records.DeviceRecord;
import dev.setpoint.persistence.sql.Wanted;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SelectConditionStep;

/** Turns a device into its row and back. */
final class DeviceRows {

    /** The columns that a device is rebuilt from; the others follow from these. */
    static final List<Field<?>> SOURCE = List.of(
            DEVICE.DEVICE_KEY,
            DEVICE.DEVICE_ID,
            DEVICE.MODEL,
            DEVICE.NAME,
            DEVICE.CONNECTION_ID,
            DEVICE.NETWORK_ID,
            DEVICE.REGISTERED_AT,
            DEVICE.LOW_BATTERY,
            DEVICE.TAGS,
            DEVICE.LATEST,
            DEVICE.VIGIL,
            DEVICE.VIGIL_DUE_AT,
            DEVICE.TWIN,
            DEVICE.LAYERS);

    private DeviceRows() {}

    static Condition ownedBy(TenantId tenant) {
        return DEVICE.TENANT_ID.eq(tenant.value());
    }

    /** Selects by key, visiting the rows in the order of the list. */
    static SelectConditionStep<Record> select(DSLContext jooq, TenantId tenant, List<Long> keys) {
        Wanted<Long> wanted = Wanted.numbers("device_keys", keys);
        return jooq.select(SOURCE)
                .from(wanted.table())
                .join(DEVICE)
                .on(DEVICE.DEVICE_KEY.eq(wanted.value()))
                .where(ownedBy(tenant));
    }

    static Device device(TenantId tenant, Record row) {
        return new Device(
                tenant,
                new DeviceKey(row.get(DEVICE.DEVICE_KEY)),
                row.get(DEVICE.REGISTERED_AT),
                new Registration(
                        new DeviceId(row.get(DEVICE.DEVICE_ID)),
                        row.get(DEVICE.MODEL),
                        row.get(DEVICE.NAME),
                        ValueFormat.TAGS.decode(row.get(DEVICE.TAGS)),
                        row.get(DEVICE.CONNECTION_ID),
                        row.get(DEVICE.NETWORK_ID)),
                new Vitals(
                        ValueFormat.MEASUREMENT.decode(row.get(DEVICE.LATEST)),
                        row.get(DEVICE.LOW_BATTERY),
                        new Vigil(
                                Optional.ofNullable(row.get(DEVICE.VIGIL))
                                        .map(VigilFormat.POSTS::decode)
                                        .orElse(Map.of()),
                                row.get(DEVICE.VIGIL_DUE_AT))),
                new StoredTwin(row.get(DEVICE.TWIN), row.get(DEVICE.LAYERS)).read());
    }

    /** Fills the key and the columns that an uplink or a command changes. */
    static DeviceRecord liveColumns(TenantId tenant, AssessedDevice assessed) {
        Device device = assessed.device();
        var row = new DeviceRecord();
        row.setTenantId(tenant.value());
        row.setDeviceKey(device.key().value());
        row.setLowBattery(device.vitals().lowBattery());
        // As pages show it. Every further digit would move the device in an index with nearly every uplink.
        row.setBatteryVoltage(device.vitals()
                .latest()
                .get(Metric.BATTERY_VOLTAGE)
                .map(volts -> volts.setScale(2, RoundingMode.HALF_UP))
                .orElse(null));
        row.setLastSeen(device.lastSeen().orElse(null));
        row.setSilentFrom(assessed.silentFrom());

        row.setLatest(ValueFormat.MEASUREMENT.encode(device.vitals().latest()));
        Vigil vigil = device.vitals().vigil();
        row.setVigil(vigil.posts().isEmpty() ? null : VigilFormat.POSTS.encode(vigil.posts()));
        row.setVigilDueAt(vigil.dueAt());
        StoredTwin twin = StoredTwin.of(device.twin());
        row.setTwin(twin.rest());
        row.setLayers(twin.layers());
        return row;
    }

    static DeviceRecord allColumns(TenantId tenant, AssessedDevice assessed) {
        Registration registration = assessed.device().registration();
        DeviceRecord row = liveColumns(tenant, assessed);
        row.setDeviceId(registration.id().value());
        row.setModel(registration.model());
        row.setName(registration.name());
        row.setConnectionId(registration.connection());
        row.setNetworkId(registration.networkId());
        row.setRegisteredAt(assessed.device().registeredAt());

        row.setTags(ValueFormat.TAGS.encode(registration.tags()));
        return row;
    }
}
