package dev.setpoint.domain.setup;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionStores;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.NetworkServers;
import dev.setpoint.domain.network.ServerAdmin;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Asks network servers whether connections work, and sets up their webhooks. No call is made inside a transaction. */
public final class Diagnosis {
    /** A webhook that the server has disabled is silent, so only silent ones are asked about. */
    private static final Duration QUIET = Duration.ofMinutes(30);

    private static final int CHECKS_PER_ROUND = 10;

    /** Events that the server sent, or is retrying, with the former secret. */
    private static final Duration IN_FLIGHT = Duration.ofMinutes(1);

    private final Basics basics;
    private final Connections connections;
    private final ConnectionStores stores;
    private final NetworkServers servers;

    public Diagnosis(Basics basics, Connections connections, ConnectionStores stores, NetworkServers servers) {
        this.basics = basics;
        this.connections = connections;
        this.stores = stores;
        this.servers = servers;
    }

    /** Tests what was entered, before it is saved. With the id of a connection, its stored secrets fill the gaps. */
    public List<Check> test(Actor actor, TenantId tenant, @Nullable UUID id, ConnectionForm form) {
        basics.access().require(actor, Role.ADMIN, tenant);
        Connection old = id == null ? null : connections.withServer(tenant, id);
        Connection connection = old == null
                ? form.toConnection(
                        servers, tenant, UUID.randomUUID(), "", basics.clock().instant())
                : form.applyTo(old, servers);
        Secrets secrets = Secrets.of(form, connection, old, stores.connections());
        List<Check> checks =
                new ArrayList<>(servers.of(connection.kind()).admin().test(connection.access(secrets.apiKey())));
        Broker broker = connection.broker();
        if (broker != null) {
            checks.add(servers.brokers()
                    .probe(
                            broker,
                            connection.brokerPassword(servers, secrets::named).orElse(null))
                    .map(trouble -> Check.failed(Check.Subject.EVENTS, trouble))
                    .orElseGet(() -> Check.ok(Check.Subject.EVENTS, "The broker accepts the subscription.")));
        }
        return checks;
    }

    /** Tests a connection as it is stored, and its webhook. */
    public List<Check> test(Actor actor, TenantId tenant, UUID id, URI publicUrl) {
        basics.access().require(actor, Role.ADMIN, tenant);
        Connection connection = connections.withServer(tenant, id);
        List<Check> checks = new ArrayList<>(test(actor, tenant, id, ConnectionForm.of(connection)));
        if (connection.broker() == null) {
            checkWebhook(connection, publicUrl)
                    .ifPresent(trouble -> checks.add(Check.failed(Check.Subject.EVENTS, trouble)));
        }
        return checks;
    }

    /** Creates the connection's webhook on its server, with a new secret. Returns why not, and then changes nothing. */
    public Optional<String> installWebhook(Actor actor, TenantId tenant, UUID id, URI publicUrl) {
        basics.access().require(actor, Role.ADMIN, tenant);
        Connection connection = connections.withServer(tenant, id);
        if (isLocal(publicUrl) && !isLocal(connection.baseUrl())) {
            return Optional.of(
                    "Setpoint's address works only on its own machine. Set SETPOINT_PUBLIC_URL to one that the network server can reach, or take events by MQTT.");
        }
        var hook = new ServerAdmin.Hook(id, connection.webhookUrl(publicUrl), Connections.newWebhookSecret());
        Optional<String> obstacle = install(connection, hook);
        if (obstacle.isEmpty()) {
            connections.useWebhookSecret(actor, tenant, id, hook.secret(), IN_FLIGHT, "connection.install-webhook");
            recordEventTrouble(connection, null);
        }
        return obstacle;
    }

    /** Asks about the webhooks that have gone quiet. Returns whether there was one. */
    public boolean checkQuietWebhooks(URI publicUrl) {
        List<Connection> quiet =
                stores.connections().goneQuiet(basics.clock().instant().minus(QUIET), CHECKS_PER_ROUND);
        quiet.forEach(connection -> checkWebhook(connection, publicUrl));
        return !quiet.isEmpty();
    }

    /** If the server cannot be asked, what was known stands. */
    private Optional<String> checkWebhook(Connection connection, URI publicUrl) {
        try {
            Optional<String> trouble = servers.of(connection.kind())
                    .admin()
                    .webhookTrouble(connections.access(connection), connection.webhookUrl(publicUrl));
            recordEventTrouble(connection, trouble.map(Text::note).orElse(null));
            return trouble;
        } catch (Problem unknown) {
            recordEventTrouble(
                    connection,
                    stores.health().of(connection.tenant(), connection.id()).eventTrouble());
            return Optional.empty();
        }
    }

    private Optional<String> install(Connection connection, ServerAdmin.Hook hook) {
        try {
            return servers.of(connection.kind()).admin().install(connections.access(connection), hook);
        } catch (Problem failure) {
            // The server may have stored the new secret before its answer was lost.
            connections.tolerateWebhookSecret(connection.tenant(), connection.id(), hook.secret());
            recordEventTrouble(
                    connection,
                    Text.note(
                            "Setting up the webhook failed, and may have left it with a wrong secret. Set it up again. "
                                    + failure.explanation()));
            throw failure;
        }
    }

    private void recordEventTrouble(Connection connection, @Nullable String trouble) {
        basics.transactions()
                .run(() -> stores.health()
                        .recordEventTrouble(
                                connection.tenant(),
                                connection.id(),
                                basics.clock().instant(),
                                trouble));
    }

    private static boolean isLocal(URI address) {
        return Set.of("localhost", "127.0.0.1", "[::1]").contains(address.getHost());
    }
}
