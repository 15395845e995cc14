package dev.setpoint.domain.setup;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionHealth;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.connection.ConnectionStores;
import dev.setpoint.domain.connection.HealthStore;
import dev.setpoint.domain.connection.SecretName;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.network.NetworkServers;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.domain.tenant.Tenants;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps a tenant's links to its network servers. Saving one never calls the server. */
public final class Connections {
    private static final Duration LONGEST_GRACE = Duration.ofDays(7);

    private final Basics basics;
    private final ConnectionStore store;
    private final HealthStore health;
    private final FleetStore fleet;
    private final NetworkServers servers;
    private final Tenants tenants;

    /** A connection with its webhook's secret, which is shown this once. */
    public record Issued(Connection connection, Secret webhookSecret) {}

    /**
     * A connection as pages list it.
     *
     * @param queueDepth the commands that are waiting here or with the server
     * @param downlinksToday those that the server took since midnight in the tenant's zone
     */
    public record Summary(
            Connection connection, ConnectionHealth health, long devices, long queueDepth, long downlinksToday) {}

    public Connections(
            Basics basics, ConnectionStores stores, FleetStore fleet, NetworkServers servers, Tenants tenants) {
        this.basics = basics;
        this.store = stores.connections();
        this.health = stores.health();
        this.fleet = fleet;
        this.servers = servers;
        this.tenants = tenants;
    }

    public Issued create(Actor actor, TenantId tenant, ConnectionForm form) {
        basics.access().require(actor, Role.ADMIN, tenant);
        Secret secret = newWebhookSecret();
        Connection connection = form.toConnection(
                servers,
                tenant,
                UUID.randomUUID(),
                secret.digest(),
                basics.clock().instant());

        basics.transactions().run(() -> {
            store.add(connection);
            storeSecrets(form, connection, null);
            basics.audit()
                    .recordChange(actor, tenant, "connection.create", connection.name(), "", connection.inWords());
        });
        return new Issued(connection, secret);
    }

    /** Changes a connection, but not its kind. A pause after failed calls ends, since this may have mended them. */
    public Connection update(Actor actor, TenantId tenant, UUID id, UnaryOperator<ConnectionForm> change) {
        basics.access().require(actor, Role.ADMIN, tenant);
        return basics.transactions().call(() -> {
            Connection old = lock(tenant, id);
            ConnectionForm form = change.apply(ConnectionForm.of(old));
            Connection connection = form.applyTo(old, servers);
            store.update(connection);
            storeSecrets(form, connection, old);
            health.recordRecovery(tenant, id, true);
            if (!Objects.equals(old.broker(), connection.broker())) {
                health.recordEventTrouble(tenant, id, basics.clock().instant(), null);
            }
            basics.audit()
                    .recordChange(
                            actor,
                            tenant,
                            "connection.update",
                            connection.name(),
                            old.inWords(),
                            connection.inWords()
                                    + (Secrets.entered(form.apiKey()).isPresent() ? ", new API key" : ""));
            return connection;
        });
    }

    /** Replaces the webhook's secret. The former one works for the time of grace, so that no event is lost while the server is told. */
    public Issued renewWebhookSecret(Actor actor, TenantId tenant, UUID id, Duration grace) {
        basics.access().require(actor, Role.ADMIN, tenant);
        if (grace.isNegative() || grace.compareTo(LONGEST_GRACE) > 0) {
            throw Problem.invalid("graceSeconds", "Give a time from 0 to " + Words.duration(LONGEST_GRACE) + ".");
        }
        return useWebhookSecret(actor, tenant, id, newWebhookSecret(), grace, "connection.renew-secret");
    }

    public void remove(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.ADMIN, tenant);
        basics.transactions().run(() -> {
            Summary summary = get(actor, tenant, id);
            if (summary.devices() > 0) {
                throw Problem.conflict("This connection still has " + Words.count(summary.devices(), "device")
                        + ". Remove them first.");
            }
            store.remove(tenant, id);
            basics.audit()
                    .recordChange(
                            actor,
                            tenant,
                            "connection.remove",
                            summary.connection().name(),
                            summary.connection().inWords(),
                            "");
        });
    }

    public Summary get(Actor actor, TenantId tenant, UUID id) {
        return summarise(actor, tenants.get(actor, tenant), require(tenant, id));
    }

    public List<Summary> list(Actor actor, TenantId tenant) {
        Tenant owner = tenants.get(actor, tenant);
        return store.list(tenant).stream()
                .map(connection -> summarise(actor, owner, connection))
                .toList();
    }

    static Secret newWebhookSecret() {
        return Secret.generate("sphook_");
    }

    Issued useWebhookSecret(Actor actor, TenantId tenant, UUID id, Secret secret, Duration grace, String auditAction) {
        return basics.transactions().call(() -> {
            Connection former = withServer(lock(tenant, id));
            Connection connection = former.withWebhookSecret(secret);
            store.update(connection);
            store.putSpareSecret(
                    tenant,
                    id,
                    former.webhookSecretDigest(),
                    basics.clock().instant().plus(grace));
            basics.audit()
                    .record(
                            actor,
                            tenant,
                            auditAction,
                            connection.name(),
                            grace.isZero() ? "" : "The former secret works for another " + Words.duration(grace));
            return new Issued(connection, secret);
        });
    }

    /** Accepts a secret that the server may or may not have stored, for as long as it takes someone to notice. */
    void tolerateWebhookSecret(TenantId tenant, UUID id, Secret secret) {
        basics.transactions()
                .run(() -> store.putSpareSecret(
                        tenant, id, secret.digest(), basics.clock().instant().plus(LONGEST_GRACE)));
    }

    Connection require(TenantId tenant, UUID id) {
        return store.find(tenant, id).orElseThrow(() -> Problem.notFound("connection " + id));
    }

    /** Refuses a cellular connection. */
    Connection withServer(TenantId tenant, UUID id) {
        return withServer(require(tenant, id));
    }

    private Connection lock(TenantId tenant, UUID id) {
        return store.lock(tenant, id).orElseThrow(() -> Problem.notFound("connection " + id));
    }

    private static Connection withServer(Connection connection) {
        if (connection.kind().isDialIn()) {
            throw NetworkServers.noneForDialIn();
        }
        return connection;
    }

    ServerAccess access(Connection connection) {
        return connection.access(
                store.secret(connection.tenant(), connection.id(), SecretName.API_KEY)
                        .orElseThrow(
                                () -> Problem.conflict(
                                        "The connection's API key cannot be decrypted, because the installation's key changed. Enter it again.")));
    }

    private void storeSecrets(ConnectionForm form, Connection connection, @Nullable Connection old) {
        if (!connection.kind().isDialIn()) {
            Secrets.of(form, connection, old, store).storeFor(connection, store);
        }
    }

    private Summary summarise(Actor actor, Tenant tenant, Connection connection) {
        DeviceFilter devices = DeviceFilter.of(new Criterion.OnConnection(connection.id()));
        Instant midnight = LocalDate.ofInstant(basics.clock().instant(), tenant.timeZone())
                .atStartOfDay(tenant.timeZone())
                .toInstant();
        ConnectionHealth known = health.of(tenant.id(), connection.id());
        return new Summary(
                connection,
                actor.may(Role.ADMIN, tenant.id()) ? known : known.withoutToken(),
                fleet.count(tenant.id(), devices.and(new Criterion.EvenIfRetired())),
                fleet.count(tenant.id(), devices.and(new Criterion.WithOpenCommand())),
                health.downlinksSince(tenant.id(), connection.id(), midnight));
    }
}
