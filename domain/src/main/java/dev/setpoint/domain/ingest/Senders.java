package dev.setpoint.domain.ingest;

import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.discovery.DiscoveredDevice;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.LineEvent;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.Sender;
import dev.setpoint.domain.reconcile.Reconciler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the device that an event is about, and learns its network id on the way. */
final class Senders {
    private final Connection connection;
    private final Map<DeviceId, Reconciler> byId = new HashMap<>();
    private final Map<String, Reconciler> byNetworkId = new HashMap<>();

    Senders(Connection connection, List<Reconciler> devices) {
        this.connection = connection;
        for (Reconciler device : devices) {
            Registration registration = device.device().registration();
            byId.put(registration.id(), device);
            if (registration.networkId() != null && isOnConnection(device)) {
                byNetworkId.put(registration.networkId(), device);
            }
        }
    }

    Optional<Reconciler> resolve(Sender sender) {
        String networkId = networkId(sender);
        if (sender.id() == null) {
            return Optional.ofNullable(networkId == null ? null : byNetworkId.get(networkId));
        }
        Reconciler device = byId.get(sender.id());
        if (networkId != null) {
            assign(networkId, device != null && isOnConnection(device) ? device : null);
        }
        // A network server cannot speak for a device that dials in.
        return Optional.ofNullable(device)
                .filter(found -> found.dialsIn() == connection.kind().isDialIn());
    }

    /** Describes a sender that is not registered, if it has an id to be adopted under. */
    Optional<DiscoveredDevice> stranger(NetworkEvent event) {
        return Optional.ofNullable(event.sender().id())
                .filter(id -> !(event instanceof LineEvent))
                .map(id ->
                        new DiscoveredDevice(id, connection.id(), networkId(event.sender()), event.at(), event.at()));
    }

    /** An id from another application would address some other device in ours. */
    private @Nullable String networkId(Sender sender) {
        return sender.applicationId() == null || sender.applicationId().equalsIgnoreCase(connection.applicationId())
                ? sender.networkId()
                : null;
    }

    /** A server's id can pass to another device, which must not get the former one's commands. */
    private void assign(String networkId, @Nullable Reconciler holder) {
        Reconciler former = byNetworkId.remove(networkId);
        if (former != null && !former.equals(holder)) {
            former.register(former.device().registration().withNetworkId(null));
        }
        if (holder != null) {
            Registration registration = holder.device().registration();
            if (registration.networkId() != null) {
                byNetworkId.remove(registration.networkId(), holder);
            }
            holder.register(registration.withNetworkId(networkId));
            byNetworkId.put(networkId, holder);
        }
    }

    private boolean isOnConnection(Reconciler device) {
        return device.device().registration().connection().equals(connection.id());
    }
}
