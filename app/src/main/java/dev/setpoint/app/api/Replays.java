package dev.setpoint.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.setpoint.app.http.Bearer;
import dev.setpoint.app.http.ProblemDocument;
import dev.setpoint.app.http.StorageDownHandler;
import dev.setpoint.app.keycloak.Keycloak;
import dev.setpoint.app.openapi.Route;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.idempotency.Idempotency;
import dev.setpoint.domain.idempotency.KeyedCall;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.ServerHttpRequest;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.body.ByteBody;
import io.micronaut.http.filter.HttpServerFilter;
import io.micronaut.http.filter.ServerFilterChain;
import io.micronaut.json.JsonMapper;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/** Answers a request that repeats its {@code Idempotency-Key} as it was answered the first time. */
@Filter(value = "/api/**", methods = HttpMethod.POST)
final class Replays implements HttpServerFilter {
    private static final String REPLAYED = "Idempotent-Replayed";

    private final Idempotency idempotency;
    private final JsonMapper json;
    private final Executor blocking;

    Replays(UseCases useCases, JsonMapper json, @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
        this.idempotency = useCases.idempotency();
        this.json = json;
        this.blocking = blocking;
    }

    /** It uses the database, so it runs within the tenant's fair share. */
    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    @Override
    public Publisher<MutableHttpResponse<?>> doFilter(HttpRequest<?> request, ServerFilterChain chain) {
        if (!request.getHeaders().contains(Idempotency.HEADER)
                || Route.of(request).filter(Route::takesIdempotencyKey).isEmpty()) {
            return chain.proceed(request);
        }
        // A client that hangs up is the very one that will ask again, so that must cancel nothing.
        return Mono.fromFuture(
                        digestOf(request).thenComposeAsync(digest -> once(new Call(request), digest, chain), blocking),
                        true)
                .onErrorResume(Problem.class, problem -> Mono.just(ProblemDocument.response(problem)));
    }

    private CompletableFuture<MutableHttpResponse<?>> once(Call call, String digest, ServerFilterChain chain) {
        Idempotency.Key key = keyOf(call);
        return idempotency
                .begin(call.actor(), key, digest)
                .map(answer -> CompletableFuture.<MutableHttpResponse<?>>completedFuture(replay(answer)))
                .orElseGet(() -> Mono.<MutableHttpResponse<?>>from(chain.proceed(call.request()))
                        .toFuture()
                        .thenApplyAsync(response -> remember(key, call.request(), response), blocking));
    }

    /** A refusal has changed nothing. Of a failure, an outage included, that is not known, so its key stays taken. */
    private MutableHttpResponse<?> remember(
            Idempotency.Key key, HttpRequest<?> request, MutableHttpResponse<?> response) {
        if (response.code() < HttpStatus.BAD_REQUEST.getCode()) {
            idempotency.finish(
                    key,
                    new KeyedCall.Answer(
                            response.code(),
                            new Secret(response.getBody().map(this::write).orElse(""))));
        } else if (response.code() != HttpStatus.INTERNAL_SERVER_ERROR.getCode()
                && !StorageDownHandler.hasCutOff(request)) {
            idempotency.release(key);
        }
        return response;
    }

    private String write(Object body) {
        try {
            return json.writeValueAsString(body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static MutableHttpResponse<?> replay(KeyedCall.Answer answer) {
        MutableHttpResponse<?> response =
                HttpResponse.status(HttpStatus.valueOf(answer.status())).header(REPLAYED, "true");
        String body = answer.body().value();
        return body.isEmpty()
                ? response
                : response.contentType(MediaType.APPLICATION_JSON).body(body.getBytes(UTF_8));
    }

    /** Keycloak's tokens are renewed every few minutes, while two of Setpoint's can have one name. */
    private static Idempotency.Key keyOf(Call call) {
        Secret bearer = Bearer.of(call.request()).orElseThrow();
        return new Idempotency.Key(
                call.request().getPath().matches(Api.ROOT + "/tenants/.+") ? call.tenant() : null,
                Keycloak.looksLikeItsToken(bearer) ? call.actor().name() : bearer.digest(),
                requireNonNullElse(call.request().getHeaders().get(Idempotency.HEADER), ""));
    }

    /** Reads a copy of the body, and leaves the body itself to the route. */
    private static CompletableFuture<String> digestOf(HttpRequest<?> request) {
        return ((ServerHttpRequest<?>) request)
                .byteBody()
                .split(ByteBody.SplitBackpressureMode.FASTEST)
                .buffer()
                .thenApply(copy ->
                        new Secret(request.getUri() + " " + copy.toString(StandardCharsets.ISO_8859_1)).digest());
    }
}
