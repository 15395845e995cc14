package dev.setpoint.app.webhook;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.app.http.Bearer;
import dev.setpoint.app.http.Bodies;
import dev.setpoint.app.http.FairShare;
import dev.setpoint.app.http.Ids;
import dev.setpoint.app.http.ProblemDocument;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.StorageDown;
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
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.stream.Stream;

/** Answers 2xx once an event is durable, and also for one that is of no use, or the server may disable the webhook. */
@Controller("/hooks/{tenant}/{connection}")
@Consumes(MediaType.ALL)
final class WebhookController {
    private final Ingest ingest;
    private final Intake intake;
    private final FairShare fairShare;
    private final Executor blocking;

    WebhookController(
            Ingest ingest,
            Intake intake,
            FairShare fairShare,
            @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
        this.ingest = ingest;
        this.intake = intake;
        this.fairShare = fairShare;
        this.blocking = blocking;
    }

    @Post
    CompletableFuture<HttpResponse<?>> withHeader(String tenant, String connection, HttpRequest<?> request) {
        return answer(tenant, connection, Bearer.of(request).stream().toList(), request);
    }

    /** The last segment is the secret where a server's headers are shared, or else an event's path that means nothing. */
    @Post("/{last}")
    CompletableFuture<HttpResponse<?>> withLastSegment(
            String tenant, String connection, String last, HttpRequest<?> request) {
        return answer(
                tenant,
                connection,
                Stream.concat(Bearer.of(request).stream(), Stream.of(new Secret(last)))
                        .toList(),
                request);
    }

    /** Runs on the listener's thread, so that a flood is turned away before it costs another. */
    private CompletableFuture<HttpResponse<?>> answer(
            String tenant, String connection, List<Secret> secrets, HttpRequest<?> request) {
        Optional<TenantId> tenantId = TenantId.tryParse(tenant);
        return CompletableFuture.runAsync(() -> tenantId.ifPresent(intake::requireRoom), Runnable::run)
                .thenComposeAsync(room -> receive(authenticate(tenantId, connection, secrets), request), blocking)
                .exceptionally(WebhookController::refusal);
    }

    private Connection authenticate(Optional<TenantId> tenant, String connection, List<Secret> secrets) {
        return tenant.flatMap(
                        tenantId -> Ids.tryParse(connection).flatMap(id -> ingest.authenticate(tenantId, id, secrets)))
                .orElseThrow(
                        () -> Problem.of(
                                Problem.Kind.UNAUTHENTICATED,
                                "The webhook's address or secret is wrong. Send the header Authorization: Bearer <webhook secret>."));
    }

    private CompletableFuture<HttpResponse<?>> receive(Connection connection, HttpRequest<?> request) {
        String type = requireNonNullElse(request.getParameters().get("event"), "");
        return fairShare
                .startInTurn(
                        "webhooks of " + connection.tenant(),
                        () -> intake.take(connection, Message.of(type, Bodies.read(request, Message.MAX_KILOBYTES))))
                .thenApply(durable -> HttpResponse.noContent());
    }

    /** Micronaut's search for an exception's handler costs more than storing the event would. */
    private static HttpResponse<?> refusal(Throwable failure) {
        Throwable cause = requireNonNullElse(failure.getCause(), failure);
        if (cause instanceof Problem problem) {
            return ProblemDocument.response(problem);
        }
        if (cause instanceof StorageDown outage) {
            return ProblemDocument.response(outage.asProblem());
        }
        throw new CompletionException(cause);
    }
}
