package dev.setpoint.app.webhook;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.app.http.Bearer;
import dev.setpoint.app.http.Bodies;
import dev.setpoint.app.http.FairShare;
import dev.setpoint.app.http.Ids;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.ingest.Ingest;
import dev.setpoint.domain.network.Message;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Answers 2xx once an event is durable, and also for one that is of no use, or the server may disable the webhook. */
@Controller("/hooks/{tenant}/{connection}")
@Consumes(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class WebhookController {
    private final Ingest ingest;
    private final Intake intake;
    private final FairShare fairShare;

    WebhookController(Ingest ingest, Intake intake, FairShare fairShare) {
        this.ingest = ingest;
        this.intake = intake;
        this.fairShare = fairShare;
    }

    @Post
    CompletableFuture<HttpResponse<?>> withHeader(String tenant, String connection, HttpRequest<?> request) {
        return receive(Bearer.of(request).flatMap(secret -> authenticate(tenant, connection, secret)), request);
    }

    /** The last segment is the secret where a server's headers are shared, or else an event's path that means nothing. */
    @Post("/{last}")
    CompletableFuture<HttpResponse<?>> withLastSegment(
            String tenant, String connection, String last, HttpRequest<?> request) {
        return receive(
                Stream.concat(Stream.of(new Secret(last)), Bearer.of(request).stream())
                        .flatMap(secret -> authenticate(tenant, connection, secret).stream())
                        .findFirst(),
                request);
    }

    private Optional<Connection> authenticate(String tenant, String connection, Secret secret) {
        return TenantId.tryParse(tenant)
                .flatMap(tenantId -> Ids.tryParse(connection).flatMap(id -> ingest.authenticate(tenantId, id, secret)));
    }

    private CompletableFuture<HttpResponse<?>> receive(Optional<Connection> authenticated, HttpRequest<?> request) {
        Connection connection = authenticated.orElseThrow(() -> Problem.of(
                Problem.Kind.UNAUTHENTICATED,
                "The webhook's address or secret is wrong. Send the header Authorization: Bearer <webhook secret>."));
        String type = requireNonNullElse(request.getParameters().get("event"), "");
        return fairShare
                .startInTurn(
                        "webhooks of " + connection.tenant(),
                        () -> intake.take(connection, Message.of(type, Bodies.read(request, Message.MAX_KILOBYTES))))
                .thenApply(durable -> HttpResponse.noContent());
    }
}
