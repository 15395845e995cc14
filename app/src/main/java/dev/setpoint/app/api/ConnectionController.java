package dev.setpoint.app.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.setpoint.app.http.Ids;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.fleet.ConnectionForm;
import dev.setpoint.domain.fleet.Connections;
import dev.setpoint.domain.network.ServerKind;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import java.net.URI;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.TENANT + "/connections")
final class ConnectionController {
    private static final String LIMIT = "dailyDownlinkLimit";

    private final Connections connections;
    private final URI publicUrl;

    ConnectionController(UseCases useCases, Settings settings) {
        this.connections = useCases.connections();
        this.publicUrl = settings.publicUrl();
    }

    record ConnectionJson(
            UUID id,
            String name,
            String kind,
            URI baseUrl,
            String applicationId,
            @Nullable Integer dailyDownlinkLimit,
            long devices,
            @Nullable Instant lastEventAt,
            @Nullable String trouble,
            String webhookUrl,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String webhookSecret) {}

    @Post
    HttpResponse<ConnectionJson> create(Call call) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body("name", "kind", "baseUrl", "applicationId", "apiKey", LIMIT);
        return HttpResponse.created(json(
                call,
                connections.create(
                        call.actor(),
                        tenant,
                        new ConnectionForm(
                                body.text("name"),
                                body.required("kind").code(ServerKind.class),
                                body.text("baseUrl"),
                                body.text("applicationId"),
                                new Secret(body.text("apiKey")),
                                body.optional(LIMIT).map(JsonInput::integer).orElse(null)))));
    }

    @Get
    Listing<ConnectionJson> list(Call call) {
        return call.page(connections.list(call.actor(), call.tenant()), summary -> json(summary, null));
    }

    @Get("/{id}")
    ConnectionJson get(Call call, String id) {
        return json(find(call, id), null);
    }

    @Patch("/{id}")
    ConnectionJson update(Call call, String id) {
        Connection old = find(call, id).connection();
        JsonInput body = call.body("name", "baseUrl", "applicationId", "apiKey", LIMIT);
        Integer limit = body.has(LIMIT)
                ? body.optional(LIMIT).map(JsonInput::integer).orElse(null)
                : requireNonNullElse(old.dailyDownlinkLimit(), 0);
        connections.update(
                call.actor(),
                call.tenant(),
                old.id(),
                new ConnectionForm(
                        body.optionalText("name").orElse(old.name()),
                        old.kind(),
                        body.optionalText("baseUrl").orElse(old.baseUrl().toString()),
                        body.optionalText("applicationId").orElse(old.applicationId()),
                        body.optionalText("apiKey").map(Secret::new).orElse(null),
                        limit));
        return get(call, id);
    }

    @Post("/{id}/webhook-secret")
    ConnectionJson renewWebhookSecret(Call call, String id) {
        return json(call, connections.renewWebhookSecret(call.actor(), call.tenant(), Ids.inAddress("connection", id)));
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
        return json(
                connections.get(call.actor(), call.tenant(), issued.connection().id()),
                issued.webhookSecret().value());
    }

    private ConnectionJson json(Connections.Summary summary, @Nullable String webhookSecret) {
        Connection connection = summary.connection();
        return new ConnectionJson(
                connection.id(),
                connection.name(),
                Codes.of(connection.kind()),
                connection.baseUrl(),
                connection.applicationId(),
                connection.dailyDownlinkLimit(),
                summary.devices(),
                summary.health().lastEventAt(),
                summary.health().trouble(),
                publicUrl + connection.webhookPath(),
                webhookSecret);
    }
}
