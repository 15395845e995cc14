package dev.setpoint.app.api;

import dev.setpoint.app.http.ProblemDocument;
import dev.setpoint.app.openapi.Route;
import dev.setpoint.domain.common.Problem;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.filter.HttpServerFilter;
import io.micronaut.http.filter.ServerFilterChain;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/** Refuses a change whose address asks for a dry run that its route does not have, since it would act for real. */
@Filter(
        value = "/api/**",
        methods = {HttpMethod.POST, HttpMethod.PUT, HttpMethod.PATCH, HttpMethod.DELETE})
final class DryRuns implements HttpServerFilter {
    private static final String DRY_RUN = "dryRun";

    @Override
    public Publisher<MutableHttpResponse<?>> doFilter(HttpRequest<?> request, ServerFilterChain chain) {
        boolean unheeded = request.getParameters().contains(DRY_RUN)
                && Route.of(request)
                        .filter(route -> !route.query().names().contains(DRY_RUN))
                        .isPresent();
        return unheeded
                ? Mono.just(
                        ProblemDocument.response(
                                Problem.invalid(
                                        DRY_RUN,
                                        "This route has no dry run in its query, so nothing was done. Where a route has one, it is a member of the body.")))
                : chain.proceed(request);
    }
}
