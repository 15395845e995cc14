package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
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

@Api
@Controller(Api.TENANT + "/connections")
final class ConnectionController {
    private final Connections connections;
    private final URI publicUrl;

    ConnectionController(UseCases useCases, Settings settings) {
        this.connections = useCases.connections();
        this.publicUrl = settings.publicUrl();
    }

    @Post
    HttpResponse<ConnectionJson> create(Call call) {
        TenantId tenant = call.tenant();
        return HttpResponse.created(
                json(call, connections.create(call.actor(), tenant, ConnectionInput.created(call))));
    }

    @Get
    Listing<ConnectionJson> list(Call call) {
        return call.page(
                connections.list(call.actor(), call.tenant()), summary -> ConnectionJson.of(summary, publicUrl, null));
    }

    @Get("/{id}")
    ConnectionJson get(Call call, String id) {
        return ConnectionJson.of(find(call, id), publicUrl, null);
    }

    @Patch("/{id}")
    ConnectionJson update(Call call, String id) {
        Connection old = find(call, id).connection();
        connections.update(
                call.actor(), call.tenant(), old.id(), ConnectionInput.changed(call, ConnectionForm.of(old)));
        return get(call, id);
    }

    @Post("/{id}/webhook-secret")
    ConnectionJson renewWebhookSecret(Call call, String id) {
        TenantId tenant = call.tenant();
        Duration grace = Duration.ofSeconds(call.number("graceSeconds").orElse(0));
        return json(call, connections.renewWebhookSecret(call.actor(), tenant, Ids.inAddress("connection", id), grace));
    }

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
