package dev.setpoint.lorawan.helium;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.network.Inbound;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.Sender;
import dev.setpoint.lorawan.wire.EventTime;
import dev.setpoint.lorawan.wire.Frames;
import dev.setpoint.lorawan.wire.Hearing;
import dev.setpoint.lorawan.wire.Ids;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.outbound.OutboundHttp;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what an HTTP integration posts, as it is without a template. */
final class Events {
    private static final Pattern SPREADING = Pattern.compile("SF(\\d{1,2})BW\\d+");
    private static final int MAX_ADDRESS = 1000;

    private Events() {}

    static Inbound read(JsonNode event, Instant arrivedAt) {
        Instant at = EventTime.first(arrivedAt, event.path("reported_at"));
        Optional<NetworkEvent> read = Ids.sender(event.path("dev_eui"), event.path("id"))
                .flatMap(sender -> switch (event.path("type").asText("uplink")) {
                    case "join" -> Optional.of(new NetworkEvent.Join(sender, at));
                    case "uplink" -> uplink(event, sender, at);
                    default -> Optional.empty();
                });
        return new Inbound(read.stream().toList(), null, downlinkAddress(event).orElse(null));
    }

    private static Optional<NetworkEvent> uplink(JsonNode event, Sender sender, Instant at) {
        Matcher spreading = SPREADING.matcher(event.at("/hotspots/0/spreading").asText());
        return Frames.uplink(
                sender,
                at,
                new Frames.Members(event.path("port"), event.path("fcnt"), event.path("payload")),
                event.has("payload") ? null : "The event has no payload. Remove the integration's template.",
                Hearing.radio(
                        Json.elements(event.path("hotspots"))
                                .map(hotspot -> new Hearing(hotspot.path("id"), hotspot.path("rssi"))),
                        spreading.matches() ? Integer.parseInt(spreading.group(1)) : 0,
                        new Hearing.Header(event.path("devaddr"), null, null)));
    }

    /** Returns the address up to the device's UUID. One that does not end in it is not understood, and so not used. */
    private static Optional<Secret> downlinkAddress(JsonNode event) {
        return Ids.uuid(event.path("id"))
                .flatMap(device -> Json.text(event.path("downlink_url"))
                        .filter(url -> url.length() <= MAX_ADDRESS && url.endsWith("/" + device) && isPlainAddress(url))
                        .map(url -> new Secret(url.substring(0, url.length() - device.length()))));
    }

    private static boolean isPlainAddress(String text) {
        try {
            URI url = new URI(text);
            return OutboundHttp.isHttp(url)
                    && url.getRawQuery() == null
                    && url.getRawFragment() == null
                    && url.getRawUserInfo() == null;
        } catch (URISyntaxException malformed) {
            return false;
        }
    }
}
