package dev.setpoint.domain.device;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Steps;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.DeviceId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Searches and sums up a tenant's devices. The counts by firmware leave out the retired. */
public interface FleetStore {
    /** Lists a stretch of the devices that match. */
    List<Device> search(TenantId tenant, DeviceFilter filter, DeviceOrder order, Window window);

    /** Lists the devices that match, by id, starting after one: a walk that changes meanwhile do not upset. */
    List<Device> walk(TenantId tenant, DeviceFilter filter, @Nullable DeviceId after, int limit);

    /** Visits all the devices that match, a page at a time. */
    default void forEach(TenantId tenant, DeviceFilter filter, Consumer<Device> visitor) {
        forEachPage(tenant, filter, page -> page.forEach(visitor));
    }

    default void forEachPage(TenantId tenant, DeviceFilter filter, Consumer<List<Device>> visitor) {
        Steps.walk(last -> walk(tenant, filter, last.map(Device::id).orElse(null), Window.MAX_LIMIT), visitor);
    }

    long count(TenantId tenant, DeviceFilter filter);

    /** Lists the keys of all the devices that match, in ascending order. */
    List<DeviceKey> keys(TenantId tenant, DeviceFilter filter);

    /** Lists what decides the waves of the devices that match, in the order of their keys. */
    List<Candidate> candidates(TenantId tenant, DeviceFilter filter, Instant now);

    /**
     * A device as the planning of waves sees it.
     *
     * @param heard whether it has ever been heard, and is not silent
     */
    record Candidate(DeviceKey key, String model, @Nullable Version version, boolean heard) {}

    /** Lists the models among the devices that match, in order. */
    List<String> models(TenantId tenant, DeviceFilter filter);

    /** Counts devices by state. A state that no device has may be absent. */
    Map<SyncState, Long> countByState(TenantId tenant);

    /** Lists the exact firmware versions in use, oldest first. */
    List<Version> versions(TenantId tenant);

    /** Counts devices by model and exact version: models in order, and within one the newest first and unknown last. */
    List<FirmwareGroup> countByFirmware(TenantId tenant);

    /** Lists the most used tags, up to a limit, in the order of key and value. */
    List<Criterion.Tagged> tags(TenantId tenant, int limit);

    /** Groups the drifted settings, the largest group first and ties by id. */
    List<DriftGroup> driftGroups(TenantId tenant, int limit);
}
