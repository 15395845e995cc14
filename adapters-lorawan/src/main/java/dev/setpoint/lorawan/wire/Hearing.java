package dev.setpoint.lorawan.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.network.Radio;
import dev.setpoint.domain.network.Route;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How one gateway heard an uplink. */
public record Hearing(JsonNode gateway, JsonNode rssi) {
    private static final int MAX_RSSI_MAGNITUDE = 200;
    private static final int FASTEST = 7;
    private static final int SLOWEST = 12;

    /** What an event says of an uplink's header. A member is null if it does not say. */
    public record Header(
            JsonNode session,
            @Nullable Boolean confirmed,
            @Nullable Boolean adaptive) {}

    /** Gateways are listed in no particular order. An unknown rate counts as the slowest, which errs towards patience. */
    public static Radio radio(Stream<Hearing> hearings, int spreadingFactor, Header header) {
        Optional<Hearing> best = hearings.filter(hearing ->
                        hearing.rssi.isNumber() && Math.abs(hearing.rssi.doubleValue()) <= MAX_RSSI_MAGNITUDE)
                .max(Comparator.comparingDouble(hearing -> hearing.rssi.doubleValue()));
        int rate = spreadingFactor >= FASTEST && spreadingFactor <= SLOWEST ? spreadingFactor : SLOWEST;
        return new Radio(
                best.map(hearing -> Math.round(hearing.rssi.floatValue())).orElse(null),
                Json.text(header.session()).map(String::hashCode).orElse(null),
                header.confirmed(),
                header.adaptive(),
                best.flatMap(hearing -> Ids.ticket(hearing.gateway))
                        .map(gateway -> new Route(gateway, rate))
                        .orElse(null));
    }
}
