package dev.setpoint.domain.fleet;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionHealth;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.network.NetworkServers;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** Sets up a tenant's links to its network servers. Saving one never calls the server. */
public final class Connections {
    private static final int MAX_API_KEY = 1000;

    private final Basics basics;
    private final ConnectionStore store;
    private final FleetStore fleet;
    private final NetworkServers servers;

    /** A connection with its webhook's secret, which is shown this once. */
    public record Issued(Connection connection, Secret webhookSecret) {}

    /** A connection as pages list it. */
    public record Summary(Connection connection, ConnectionHealth health, long devices) {}

    public Connections(Basics basics, ConnectionStore store, FleetStore fleet, NetworkServers servers) {
        this.basics = basics;
        this.store = store;
        this.fleet = fleet;
        this.servers = servers;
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
        Secret apiKey = apiKey(form)
                .orElseThrow(() -> Problem.invalid(
                        "apiKey", "Give an API key of the application, so that commands can be queued."));
        basics.transactions().run(() -> {
            store.add(connection, apiKey);
            basics.audit().record(actor, tenant, "connection.create", connection.name(), describe(connection));
        });
        return new Issued(connection, secret);
    }

    /** Changes a connection. Without an API key the stored one stays, unless that would send it to a new address. */
    public Connection update(Actor actor, TenantId tenant, UUID id, ConnectionForm form) {
        basics.access().require(actor, Role.ADMIN, tenant);
        return basics.transactions().call(() -> {
            Connection old = require(tenant, id);
            Connection connection = form.toConnection(servers, tenant, id, old.webhookSecretDigest(), old.createdAt());
            Optional<Secret> apiKey = apiKey(form);
            if (apiKey.isEmpty() && !connection.baseUrl().equals(old.baseUrl())) {
                throw Problem.invalid(
                        "apiKey", "Enter the API key again: a stored key is never sent to a new address.");
            }
            store.update(connection);
            apiKey.ifPresent(key -> store.replaceApiKey(tenant, id, key));
            basics.audit()
                    .record(
                            actor,
                            tenant,
                            "connection.update",
                            connection.name(),
                            describe(connection) + (apiKey.isPresent() ? ", new API key" : ""));
            return connection;
        });
    }

    /** Replaces the webhook's secret. The former one stops working at once. */
    public Issued renewWebhookSecret(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.ADMIN, tenant);
        Secret secret = newWebhookSecret();
        return basics.transactions().call(() -> {
            Connection connection = require(tenant, id).withWebhookSecret(secret);
            store.update(connection);
            basics.audit().record(actor, tenant, "connection.renew-secret", connection.name(), "");
            return new Issued(connection, secret);
        });
    }

    public void remove(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.ADMIN, tenant);
        basics.transactions().run(() -> {
            Summary summary = summarise(require(tenant, id));
            if (summary.devices() > 0) {
                throw Problem.conflict("This connection still has " + Words.count(summary.devices(), "device")
                        + ". Remove them first.");
            }
            store.remove(tenant, id);
            basics.audit()
                    .record(
                            actor,
                            tenant,
                            "connection.remove",
                            summary.connection().name(),
                            describe(summary.connection()));
        });
    }

    public Summary get(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return summarise(require(tenant, id));
    }

    public List<Summary> list(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return store.list(tenant).stream().map(this::summarise).toList();
    }

    private Summary summarise(Connection connection) {
        return new Summary(
                connection,
                store.health(connection.tenant(), connection.id()),
                fleet.count(connection.tenant(), DeviceFilter.of(new Criterion.OnConnection(connection.id()))));
    }

    private Connection require(TenantId tenant, UUID id) {
        return store.find(tenant, id).orElseThrow(() -> Problem.notFound("connection " + id));
    }

    private static Optional<Secret> apiKey(ConnectionForm form) {
        return Optional.ofNullable(form.apiKey())
                .map(Secret::value)
                .filter(key -> !key.isBlank())
                .map(given -> {
                    String key = Text.line("apiKey", given, MAX_API_KEY);
                    if (!key.chars().allMatch(letter -> letter > ' ' && letter < 0x7F)) {
                        throw Problem.invalid(
                                "apiKey",
                                "An API key has no spaces or accents. Copy it again from the network server.");
                    }
                    return new Secret(key);
                });
    }

    private static Secret newWebhookSecret() {
        return Secret.generate("sphook_");
    }

    private static String describe(Connection connection) {
        return connection.applicationId() + " at " + connection.baseUrl() + ", daily downlinks per device: "
                + Objects.toString(connection.dailyDownlinkLimit(), "no limit");
    }
}
