package dev.setpoint.cellular.tcp;

import dev.setpoint.domain.line.Gate;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Executor;

/**
 * What all the connections of a listener share.
 *
 * @param fleet dates events, and paces the requests for readings
 * @param wall measures time-outs
 */
record Surroundings(
        Gate gate,
        Sink sink,
        Clock fleet,
        Clock wall,
        ListenerLimits limits,
        Executor workers,
        Roster roster,
        Warnings warnings) {
    Instant eventTime() {
        return fleet.instant().truncatedTo(ChronoUnit.MILLIS);
    }
}
