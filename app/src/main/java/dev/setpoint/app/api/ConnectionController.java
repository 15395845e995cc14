package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.setup.ConnectionForm;
import dev.setpoint.domain.setup.Connections;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.TENANT + "/connections")
final class ConnectionController {
    private final Connections connections;
    private final URI publicUrl;

    ConnectionController(UseCases useCases, Settings settings) {
        this.connections = useCases.connections();
        this.publicUrl = settings.publicUrl();
    }

    record Grace(
            @About("How long the former secret goes on working") @Nullable
            Integer graceSeconds) {}

    @Described(
            value = "Add a connection, without calling its server",
            body = ConnectionInput.NewConnection.class,
            status = 201)
    @Post
    HttpResponse<ConnectionJson> create(Call call) {
        TenantId tenant = call.tenant();
        return HttpResponse.created(
                json(call, connections.create(call.actor(), tenant, ConnectionInput.created(call.body()))));
    }

    @Described("List the connections")
    @Get
    Listing<ConnectionJson> list(Call call) {
        return call.page(
                connections.list(call.actor(), call.tenant()), summary -> ConnectionJson.of(summary, publicUrl, null));
    }

    @Described(value = "Show a connection and its health", tagged = true)
    @Get("/{id}")
    HttpResponse<ConnectionJson> get(Call call, String id) {
        Connections.Summary summary = find(call, id);
        return Editions.tagged(ConnectionJson.of(summary, publicUrl, null), ConnectionForm.of(summary.connection()));
    }

    @Described(value = "Change a connection", body = ConnectionInput.ConnectionChanges.class, tagged = true)
    @Patch("/{id}")
    HttpResponse<ConnectionJson> update(Call call, String id) {
        Connection known = find(call, id).connection();
        JsonInput body = call.body();
        connections.update(
                call.actor(),
                known.tenant(),
                known.id(),
                Editions.ifUnchanged(call, old -> ConnectionInput.changed(body, old)));
        return get(call, id);
    }

    @Described(value = "Replace the webhook's secret", query = Grace.class)
    @Post("/{id}/webhook-secret")
    ConnectionJson renewWebhookSecret(Call call, String id) {
        TenantId tenant = call.tenant();
        Duration grace = Duration.ofSeconds(call.number("graceSeconds").orElse(0));
        return json(call, connections.renewWebhookSecret(call.actor(), tenant, Ids.inAddress("connection", id), grace));
    }

    @Described(value = "Remove a connection that has no devices", status = 204)
    @Delete("/{id}")
    HttpStatus remove(Call call, String id) {
        connections.remove(call.actor(), call.tenant(), Ids.inAddress("connection", id));
        return HttpStatus.NO_CONTENT;
    }

    private Connections.Summary find(Call call, String id) {
        return connections.get(call.actor(), call.tenant(), Ids.inAddress("connection", id));
    }

    private ConnectionJson json(Call call, Connections.Issued issued) {
        return ConnectionJson.of(
                connections.get(call.actor(), call.tenant(), issued.connection().id()),
                publicUrl,
                issued.webhookSecret().value());
    }
}
