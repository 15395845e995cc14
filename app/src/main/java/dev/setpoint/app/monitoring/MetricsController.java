package dev.setpoint.app.monitoring;

import dev.setpoint.app.http.Bearer;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Answers Prometheus. Its tokens are settings, so it needs no database to tell of one that is down. */
@Controller("/metrics")
final class MetricsController {

    private static final String TEXT_FORMAT = "text/plain; version=0.0.4; charset=utf-8";

    private final PrometheusMeterRegistry registry;
    private final FleetGauges gauges;
    private final List<String> digests;

    MetricsController(PrometheusMeterRegistry registry, FleetGauges gauges, Settings settings) {
        this.registry = registry;
        this.gauges = gauges;
        this.digests = Stream.concat(
                        Stream.ofNullable(settings.metricsToken()), Stream.ofNullable(settings.adminToken()))
                .map(Secret::digest)
                .toList();
    }

    @Get(produces = MediaType.ALL)
    @ExecuteOn(TaskExecutors.IO)
    CompletableFuture<HttpResponse<String>> metrics(HttpRequest<?> request) {
        if (Bearer.of(request)
                .filter(token -> digests.stream().anyMatch(token::hasDigest))
                .isEmpty()) {
            throw Problem.of(
                    Problem.Kind.UNAUTHENTICATED,
                    "The token is missing or wrong. Send the header Authorization: Bearer <SETPOINT_METRICS_TOKEN>.");
        }
        return gauges.refresh()
                .thenApply(done -> HttpResponse.ok(registry.scrape()).contentType(TEXT_FORMAT));
    }
}
