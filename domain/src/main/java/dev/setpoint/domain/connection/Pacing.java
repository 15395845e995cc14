package dev.setpoint.domain.connection;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.Route;
import java.time.Duration;

/**
 * How fast a connection hands downlinks over. 0 lifts a limit.
 *
 * @param gatewaySecondsPerHour the airtime that its downlinks may take on one gateway
 */
public record Pacing(int downlinksPerMinute, int gatewaySecondsPerHour) {
    /** 36 s is the 1 % that one EU868 band allows. */
    public static final Pacing USUAL = new Pacing(1200, 36);

    // So much of each pace can be used at once.
    public static final Duration CONNECTION_BURST = Duration.ofMinutes(1);
    public static final Duration GATEWAY_BURST = Duration.ofHours(1);

    public Pacing {
        if (downlinksPerMinute < 0 || downlinksPerMinute > 60_000) {
            throw Problem.invalid("downlinksPerMinute", "Give a number from 1 to 60000, or 0 for no limit.");
        }
        if (gatewaySecondsPerHour < 0 || gatewaySecondsPerHour > 3600) {
            throw Problem.invalid("gatewaySecondsPerHour", "Give a number from 1 to 3600, or 0 for no limit.");
        }
    }

    /** Returns for how long one downlink uses up the connection's pace. */
    public Duration shareOfConnection() {
        return downlinksPerMinute == 0 ? Duration.ZERO : Duration.ofMinutes(1).dividedBy(downlinksPerMinute);
    }

    /** Returns for how long one downlink uses up its gateway's airtime. */
    public Duration shareOfGateway(Route route, Payload payload) {
        return gatewaySecondsPerHour == 0
                ? Duration.ZERO
                : route.airtime(payload.hex().length() / 2).multipliedBy(3600).dividedBy(gatewaySecondsPerHour);
    }

    String inWords() {
        return downlinksPerMinute + " downlinks a minute, " + gatewaySecondsPerHour
                + " s of airtime per gateway and hour";
    }
}
