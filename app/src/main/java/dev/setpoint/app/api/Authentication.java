package dev.setpoint.app.api;

import dev.setpoint.app.http.Bearer;
import dev.setpoint.app.http.ProblemDocument;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.account.Tokens;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.Optional;

/** Lets no request into the API without a token. */
@ServerFilter("/api/**")
final class Authentication {
    static final String ACTOR = "setpoint.actor";

    private static final Actor AUTOMATION = Actor.platformAdmin("token:SETPOINT_ADMIN_TOKEN");

    private final Tokens tokens;
    private final Optional<String> adminDigest;

    Authentication(UseCases useCases, Settings settings) {
        this.tokens = useCases.tokens();
        this.adminDigest = Optional.ofNullable(settings.adminToken()).map(Secret::digest);
    }

    @RequestFilter
    @ExecuteOn(TaskExecutors.BLOCKING)
    Optional<HttpResponse<?>> authenticate(HttpRequest<?> request) {
        Optional<Actor> actor = Bearer.of(request)
                .flatMap(secret -> adminDigest.filter(secret::hasDigest).isPresent()
                        ? Optional.of(AUTOMATION)
                        : tokens.authenticate(secret));
        actor.ifPresent(known -> request.setAttribute(ACTOR, known));
        return actor.isPresent()
                ? Optional.empty()
                : Optional.of(ProblemDocument.response(Problem.of(
                        Problem.Kind.UNAUTHENTICATED,
                        "The API token is missing, wrong or revoked. Send the header Authorization: Bearer <token>.")));
    }
}
