package dev.setpoint.app.http;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.filter.HttpServerFilter;
import io.micronaut.http.filter.ServerFilterChain;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/** Keeps one tenant's calls, or its webhooks, from taking more than a quarter of the threads that answer everyone's. */
@Filter({"/api/**", "/hooks/**"})
public final class FairShare implements HttpServerFilter {
    /** A request's caller, once known. It is set by a filter that runs before this one. */
    public static final String ACTOR = "setpoint.actor";

    static final int AT_ONCE = 8;
    static final int WAITING = 2000;

    private static final String PASS = "setpoint.pass";
    private static final Pattern WEBHOOK = Pattern.compile("/hooks/[^/]*");
    private static final Pattern IN_TENANT = Pattern.compile("/api/v1/tenants/([^/]+)");

    private final Turnstiles turnstiles = new Turnstiles(AT_ONCE, WAITING);
    private final Executor handover;

    FairShare(@Named(TaskExecutors.BLOCKING) ExecutorService handover) {
        this.handover = handover;
    }

    /** Gives a request's place up early, for one that will wait for its answer without a thread. */
    public static void leave(HttpRequest<?> request) {
        request.getAttribute(PASS, Turnstiles.Pass.class).ifPresent(Turnstiles.Pass::close);
    }

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE - 1;
    }

    @Override
    public Publisher<MutableHttpResponse<?>> doFilter(HttpRequest<?> request, ServerFilterChain chain) {
        return turnstiles
                .join(keyOf(request))
                .map(pass -> inTurn(pass, request, chain))
                .orElseGet(() -> Mono.just(ProblemDocument.response(Problem.of(
                        Problem.Kind.UNAVAILABLE,
                        "This tenant has " + WAITING + " requests waiting. Send this one again."))));
    }

    /** A client that hangs up does not end its call, so that must not free its place either. */
    private Mono<MutableHttpResponse<?>> inTurn(Turnstiles.Pass pass, HttpRequest<?> request, ServerFilterChain chain) {
        // A waiting call starts on another thread, or each would run inside the end of the one before.
        Executor starter = pass.turn().isDone() ? Runnable::run : handover;
        return Mono.fromFuture(
                pass.turn()
                        .thenComposeAsync(
                                granted -> Mono.<MutableHttpResponse<?>>from(
                                                chain.proceed(request.setAttribute(PASS, pass)))
                                        .toFuture(),
                                starter)
                        .whenComplete((response, failure) -> pass.close()),
                true);
    }

    /** A call to another's tenant is the caller's own affair, and waits in the caller's own line. */
    private static String keyOf(HttpRequest<?> request) {
        Matcher webhook = WEBHOOK.matcher(request.getPath());
        if (webhook.lookingAt()) {
            return webhook.group();
        }
        Actor actor = request.getAttribute(ACTOR, Actor.class).orElseThrow();
        return Optional.of(IN_TENANT.matcher(request.getPath()))
                .filter(Matcher::lookingAt)
                .flatMap(found -> TenantId.tryParse(found.group(1)))
                .filter(tenant -> actor.roleIn(tenant).isPresent())
                .or(() -> actor.roles().keySet().stream().sorted().findFirst())
                .map(TenantId::value)
                .orElse("");
    }
}
