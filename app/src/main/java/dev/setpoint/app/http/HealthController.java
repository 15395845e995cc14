package dev.setpoint.app.http;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.util.Map;

/** The listener opens last, so any answer means that Setpoint is ready. */
@Controller("/health")
final class HealthController {
    @Get
    Map<String, String> health() {
        return Map.of("status", "UP");
    }
}
