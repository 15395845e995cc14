package dev.setpoint.app.api;

import dev.setpoint.app.http.Bearer;
import dev.setpoint.app.http.FairShare;
import dev.setpoint.app.http.Pools;
import dev.setpoint.app.http.ProblemDocument;
import dev.setpoint.app.keycloak.Keycloak;
import dev.setpoint.app.openapi.ReferenceController;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.account.Tokens;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.filter.HttpServerFilter;
import io.micronaut.http.filter.ServerFilterChain;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/** Lets no request into the API without a token: one of Setpoint's own, or one of Keycloak's. Only its description is open. */
@Filter("/api/**")
final class Authentication implements HttpServerFilter {

    static final String ACTOR = "setpoint.actor";

    private static final Pattern IN_TENANT = Pattern.compile(Api.ROOT + "/tenants/([^/]+)");
    private static final Actor AUTOMATION = Actor.platformAdmin("token:SETPOINT_ADMIN_TOKEN");

    private final Tokens tokens;
    private final Optional<String> adminDigest;
    private final Optional<Keycloak> keycloak;
    private final FairShare fairShare;
    private final Executor blocking;
    private final Executor keycloakPool;

    Authentication(
            UseCases useCases,
            Settings settings,
            Optional<Keycloak> keycloak,
            FairShare fairShare,
            @Named(TaskExecutors.BLOCKING) ExecutorService blocking,
            @Named(Pools.KEYCLOAK) ExecutorService keycloakPool) {
        this.tokens = useCases.tokens();
        this.adminDigest = Optional.ofNullable(settings.adminToken()).map(Secret::digest);
        this.keycloak = keycloak;
        this.fairShare = fairShare;
        this.blocking = blocking;
        this.keycloakPool = keycloakPool;
    }

    @Override
    public Publisher<MutableHttpResponse<?>> doFilter(HttpRequest<?> request, ServerFilterChain chain) {
        if (ReferenceController.serves(request.getPath())) {
            return chain.proceed(request);
        }
        CompletableFuture<Actor> actor =
                Bearer.of(request).map(this::actorOf).orElseGet(() -> CompletableFuture.failedFuture(unknown()));
        return Mono.fromFuture(
                        actor.thenCompose(known -> fairShare.runInTurn(
                                lineOf(known, request),
                                () -> Mono.<MutableHttpResponse<?>>from(
                                                chain.proceed(request.setAttribute(ACTOR, known)))
                                        .toFuture())),
                        true)
                .onErrorResume(Problem.class, problem -> Mono.just(ProblemDocument.response(problem)));
    }

    /** A call to another's tenant is the caller's own affair, and waits in the caller's own line. */
    private static String lineOf(Actor actor, HttpRequest<?> request) {
        return Optional.of(IN_TENANT.matcher(request.getPath()))
                .filter(Matcher::lookingAt)
                .flatMap(found -> TenantId.tryParse(found.group(1)))
                .filter(tenant -> actor.roleIn(tenant).isPresent())
                .or(() -> actor.roles().keySet().stream().sorted().findFirst())
                .map(TenantId::value)
                .orElse("");
    }

    private CompletableFuture<Actor> actorOf(Secret bearer) {
        if (adminDigest.filter(bearer::hasDigest).isPresent()) {
            return CompletableFuture.completedFuture(AUTOMATION);
        }
        if (keycloak.isPresent() && Keycloak.looksLikeItsToken(bearer)) {
            return CompletableFuture.supplyAsync(() -> keycloak.get().actorOf(bearer), keycloakPool);
        }
        return CompletableFuture.supplyAsync(
                () -> tokens.authenticate(bearer).orElseThrow(Authentication::unknown), blocking);
    }

    private static Problem unknown() {
        return Problem.of(
                Problem.Kind.UNAUTHENTICATED,
                "The API token is missing, wrong or revoked. Send the header Authorization: Bearer <token>.");
    }
}
