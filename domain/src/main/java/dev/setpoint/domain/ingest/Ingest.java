package dev.setpoint.domain.ingest;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.connection.ConnectionStores;
import dev.setpoint.domain.connection.HealthStore;
import dev.setpoint.domain.connection.SecretName;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.discovery.DiscoveryStore;
import dev.setpoint.domain.gap.LogIntake;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.Inbound;
import dev.setpoint.domain.network.Message;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.NetworkServers;
import dev.setpoint.domain.reading.FrameStore;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.reconcile.Reconciler;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/** Lets in a connection's events. Applying one twice changes nothing. */
public final class Ingest {
    /** Keeps a connection that carries other people's devices from filling the database. */
    public static final int MAX_DISCOVERED = 10_000;

    private final Transactions transactions;
    private final ConnectionStore connections;
    private final HealthStore health;
    private final DeviceStore devices;
    private final DeviceEditor editor;
    private final Archive archive;
    private final NetworkServers servers;
    private final Clock clock;

    /** The stores that keep what events bring, apart from the devices themselves. */
    public record Archive(ReadingStore readings, FrameStore frames, DiscoveryStore discovered, LogIntake logs) {}

    public Ingest(
            Transactions transactions,
            ConnectionStores stores,
            DeviceStore devices,
            DeviceEditor editor,
            Archive archive,
            NetworkServers servers,
            Clock clock) {
        this.transactions = transactions;
        this.connections = stores.connections();
        this.health = stores.health();
        this.devices = devices;
        this.editor = editor;
        this.archive = archive;
        this.servers = servers;
        this.clock = clock;
    }

    /** Returns the connection that a webhook call may speak for. An unknown address looks like a wrong secret. */
    public Optional<Connection> authenticate(TenantId tenant, UUID connection, List<Secret> offered) {
        Predicate<String> isOffered = digest -> offered.stream().anyMatch(secret -> secret.hasDigest(digest));
        return connections
                .recent(tenant, connection)
                .filter(found -> isOffered.test(found.webhookSecretDigest())
                        || connections
                                .spareSecret(tenant, connection, clock.instant())
                                .filter(isOffered)
                                .isPresent());
    }

    /** Reads a message's events, if it has any of use, and stores what else it tells of the connection. */
    public List<NetworkEvent> read(Connection connection, Message message) {
        TenantId tenant = connection.tenant();
        Inbound inbound = servers.of(connection.kind()).parse(message, clock.instant());
        Optional.ofNullable(inbound.confirmationToken())
                .ifPresent(token ->
                        transactions.run(() -> health.recordConfirmationToken(tenant, connection.id(), token)));
        Optional.ofNullable(inbound.downlinkAddress())
                .filter(address -> !connections
                        .secret(tenant, connection.id(), SecretName.DOWNLINK_ADDRESS)
                        .equals(Optional.of(address)))
                .ifPresent(address -> transactions.run(
                        () -> connections.putSecret(tenant, connection.id(), SecretName.DOWNLINK_ADDRESS, address)));
        return inbound.events();
    }

    /** Applies events in their order, all or none, and returns once they are durable. */
    public void apply(Connection connection, List<NetworkEvent> events) {
        TenantId tenant = connection.tenant();
        Set<DeviceId> ids = new HashSet<>();
        Set<String> networkIds = new HashSet<>();
        for (NetworkEvent event : events) {
            Optional.ofNullable(event.sender().id()).ifPresent(ids::add);
            Optional.ofNullable(event.sender().networkId()).ifPresent(networkIds::add);
        }
        transactions.run(() -> {
            List<Reconciler> senders = devices.lockSenders(tenant, connection.id(), ids, networkIds).stream()
                    .map(editor::open)
                    .toList();
            Batch batch = new Batch(new Senders(connection, senders));
            events.forEach(batch::apply);

            archive.frames().add(tenant, batch.frames());
            archive.readings().add(tenant, batch.readings());
            archive.logs().addUnlessRecovered(tenant, batch.overtaken());
            archive.readings().merge(tenant, batch.partial());
            archive.logs().take(tenant, batch.logNews());
            editor.save(tenant, senders);
            archive.discovered().record(tenant, batch.discovered(), MAX_DISCOVERED);
            health.recordEvent(tenant, connection.id(), clock.instant());
        });
    }
}
