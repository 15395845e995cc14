package dev.setpoint.domain.line;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.DialInStore;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.Parcel;
import dev.setpoint.domain.reconcile.DeviceEditor;
import java.net.InetAddress;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Lets callers in, and sends the commands that are due down the lines that are open on this node. */
public final class Switchboard implements Gate {
    /** Large, since devices on other nodes' lines stay due until those nodes have taken them. */
    private static final int ROUND = 200;

    private final Transactions transactions;
    private final DeviceStore devices;
    private final ConnectionStore connections;
    private final DeviceEditor editor;
    private final DevicePasswords passwords;
    private final DialInStore dialIns;
    private final Predicate<TenantId> active;
    private final Clock clock;
    private final Map<UUID, Line> lines = new ConcurrentHashMap<>();

    public Switchboard(
            Basics basics,
            DeviceStore devices,
            DialInStore dialIns,
            ConnectionStore connections,
            DeviceEditor editor,
            DevicePasswords passwords,
            Predicate<TenantId> active) {
        this.transactions = basics.transactions();
        this.clock = basics.clock();
        this.devices = devices;
        this.dialIns = dialIns;
        this.connections = connections;
        this.editor = editor;
        this.passwords = passwords;
        this.active = active;
    }

    @Override
    public Optional<Caller> admit(DeviceId id, InetAddress source) {
        return dialIns.ownerOf(id)
                .filter(active)
                .flatMap(tenant -> devices.find(tenant, id))
                .flatMap(device -> connections
                        .find(device.tenant(), device.registration().connection())
                        .filter(connection -> connection.sources().contain(source))
                        .map(connection -> new Caller(
                                connection,
                                id,
                                !device.isRetired() && device.twin().identity().otherModel() == null)));
    }

    @Override
    public Keyring keyring(Caller caller) {
        return passwords.keyring(devices.require(caller.connection().tenant(), caller.id()));
    }

    @Override
    public void passwordWorked(Caller caller, Secret password) {
        devices.find(caller.connection().tenant(), caller.id()).ifPresent(device -> passwords.worked(device, password));
    }

    @Override
    public void plug(Line line) {
        lines.put(line.id(), line);
    }

    @Override
    public void unplug(Line line) {
        lines.remove(line.id());
    }

    /** Does one round of a connection's work. Each command is on record before it is sent. Returns whether one was. */
    public boolean serve(DeviceStore.Lane lane) {
        List<DeviceKey> due = devices.due(lane.tenant(), lane.connection(), clock.instant(), ROUND);
        Map<UUID, Parcel> parcels = new LinkedHashMap<>();
        transactions.run(() -> editor.editFree(
                lane.tenant(),
                due,
                device -> device.claimCall(lines::containsKey)
                        .ifPresent(parcel -> parcels.put(
                                requireNonNull(device.device().twin().presence().line()), parcel))));
        parcels.forEach((id, parcel) -> Optional.ofNullable(lines.get(id)).ifPresent(line -> line.send(parcel)));
        return !parcels.isEmpty()
                || !devices.due(lane.tenant(), lane.connection(), clock.instant(), ROUND)
                        .equals(due);
    }
}
