package dev.setpoint.app.keycloak;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Leaves a Keycloak that does not answer alone for a moment, so that callers are refused at once instead of queueing. */
final class Outages {
    private static final Logger LOG = LoggerFactory.getLogger(Outages.class);
    private static final Duration PAUSE = Duration.ofSeconds(10);

    private final Clock wall;
    private @Nullable Instant pausedUntil;

    Outages(Clock wall) {
        this.wall = wall;
    }

    static Problem unavailable() {
        return Problem.of(
                Problem.Kind.UNAVAILABLE,
                "Keycloak does not answer as it should. Try again in a minute; the server's log has the cause.");
    }

    synchronized void requireNone() {
        if (pausedUntil != null && wall.instant().isBefore(pausedUntil)) {
            throw unavailable();
        }
    }

    synchronized Problem began(String cause) {
        if (pausedUntil == null) {
            LOG.warn("Keycloak cannot be used: {}", Text.note(cause));
        }
        pausedUntil = wall.instant().plus(PAUSE);
        return unavailable();
    }

    synchronized void ended() {
        if (pausedUntil != null) {
            LOG.info("Keycloak answers again");
        }
        pausedUntil = null;
    }
}
