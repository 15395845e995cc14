package dev.setpoint.domain.device;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.network.DeviceId;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * Keeps devices. The lock methods hold their rows until the transaction ends, take them in key order, and skip what
 * does not exist. Every time given to any store is in whole milliseconds.
 */
public interface DeviceStore {
    /** Reserves a key that no device has had. */
    DeviceKey nextKey();

    List<DeviceKey> nextKeys(int count);

    /** Returns false, and stores nothing, if the tenant has a device with this id. */
    boolean add(AssessedDevice device);

    /** Adds many at once. If the tenant has one of their ids, it is a conflict that ends the transaction. */
    void addAll(TenantId tenant, List<AssessedDevice> devices);

    /** Stores the changes to locked devices. */
    void update(TenantId tenant, List<DeviceChange> changes);

    /** Removes a device with its readings, frames, commands and places in rollouts. */
    void remove(TenantId tenant, DeviceKey key);

    Optional<Device> find(TenantId tenant, DeviceId id);

    List<Device> findAll(TenantId tenant, Set<DeviceId> ids);

    /** Returns the device for each of these network ids that is taken on a connection. */
    Map<String, DeviceId> holders(TenantId tenant, UUID connection, Set<String> networkIds);

    default Device require(TenantId tenant, DeviceId id) {
        return find(tenant, id).orElseThrow(() -> Problem.notFound("device " + id));
    }

    List<Device> lock(TenantId tenant, Collection<DeviceKey> keys);

    /** As {@link #lock}, for a worker: it passes over the devices that another node is busy with. */
    List<Device> claim(TenantId tenant, Collection<DeviceKey> keys);

    /** Locks the devices that have one of the ids, on any connection, or one of the network ids on this connection. */
    List<Device> lockSenders(TenantId tenant, UUID connection, Set<DeviceId> ids, Set<String> networkIds);

    /** Lists the devices of a connection whose {@link Device#workDueAt()} has come, the longest due first. */
    List<DeviceKey> due(TenantId tenant, UUID connection, Instant now, int limit);

    /** Lists, across active tenants, the connections that are not paused and have a device whose work is due. It is polled, so it is cheap. */
    List<Lane> lanesWithWork(Instant now);

    /** Lists, across tenants, the devices whose vigil is due, the longest due first. */
    Map<TenantId, List<DeviceKey>> vigilsDue(Instant now, int limit);

    /** One connection's share of the work. */
    record Lane(TenantId tenant, UUID connection) {}
}
