package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.schema.Tables.LISTING;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.persistence.schema.tables.records.ListingRecord;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** A device's row in the listing. */
public final class ListingRows {
    /** What the row follows from. */
    record Source(Registration registration, SyncState state, Optional<Version> version, boolean lowBattery) {
        static Source of(AssessedDevice assessed) {
            Device device = assessed.device();
            return new Source(
                    device.registration(),
                    assessed.state(),
                    device.firmware().exactVersion(),
                    device.vitals().lowBattery());
        }
    }

    private ListingRows() {}

    static Condition ownedBy(TenantId tenant) {
        return LISTING.TENANT_ID.eq(tenant.value());
    }

    static Condition inService() {
        return LISTING.STATE_RANK.ne(SearchKeys.rank(SyncState.RETIRED));
    }

    /** Gives a device's key within another query. */
    public static Field<Long> keyOf(TenantId tenant, DeviceId id) {
        return DSL.field(
                DSL.select(LISTING.DEVICE_KEY).from(LISTING).where(ownedBy(tenant), LISTING.DEVICE_ID.eq(id.value())));
    }

    static ListingRecord of(AssessedDevice device) {
        Source source = Source.of(device);
        Registration registration = source.registration();
        var row = new ListingRecord();
        row.setTenantId(device.device().tenant().value());
        row.setDeviceKey(device.device().key().value());
        row.setDeviceId(registration.id().value());
        row.setModel(registration.model());
        row.setConnectionId(registration.connection());
        row.setNetworkId(registration.networkId());
        row.setNameOrder(SearchKeys.nameOrder(registration.name()));
        row.setSearchText(SearchKeys.searchText(registration));
        row.setStateRank(SearchKeys.rank(source.state()));
        row.setFirmwareRank(source.version().map(SearchKeys::rank).orElse(null));
        row.setLowBattery(source.lowBattery());

        return row;
    }
}
