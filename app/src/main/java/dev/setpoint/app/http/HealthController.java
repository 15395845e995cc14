package dev.setpoint.app.http;

import dev.setpoint.app.monitoring.Readiness;
import dev.setpoint.domain.common.Problem;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

@Controller("/health")
final class HealthController {

    private static final Map<String, String> UP = Map.of("status", "UP");

    private final Readiness readiness;

    HealthController(Readiness readiness) {
        this.readiness = readiness;
    }

    /** The listener opens last, so any answer means that Setpoint has started. */
    @Get
    Map<String, String> health() {
        return UP;
    }

    @Get("/ready")
    CompletableFuture<HttpResponse<?>> ready() {
        return readiness
                .obstacle()
                .thenApply(obstacle -> obstacle.<HttpResponse<?>>map(
                                reason -> ProblemDocument.response(Problem.of(Problem.Kind.UNAVAILABLE, reason)))
                        .orElseGet(() -> HttpResponse.ok(UP)));
    }
}
