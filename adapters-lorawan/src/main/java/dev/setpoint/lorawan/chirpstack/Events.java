package dev.setpoint.lorawan.chirpstack;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.NetworkEvent.Fate;
import dev.setpoint.domain.network.Sender;
import dev.setpoint.lorawan.wire.EventTime;
import dev.setpoint.lorawan.wire.Frames;
import dev.setpoint.lorawan.wire.Hearing;
import dev.setpoint.lorawan.wire.Ids;
import dev.setpoint.lorawan.wire.Json;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads an event. Its body does not say its type, and a member that is absent is zero. */
final class Events {
    private Events() {}

    static Optional<NetworkEvent> read(String type, JsonNode event, Instant arrivedAt) {
        JsonNode device = event.path("deviceInfo");
        // "time" can be a gateway's, and so be wrong by any amount.
        Instant at = EventTime.closest(
                arrivedAt,
                Stream.concat(
                        Stream.of(event.path("time")),
                        Json.elements(event.path("rxInfo")).map(gateway -> gateway.path("nsTime"))));
        // A join and an ACK have no other time.
        Instant notAhead = Times.earlier(at, arrivedAt.truncatedTo(ChronoUnit.MILLIS));
        return Ids.devEui(device.path("devEui"))
                .map(id -> new Sender(
                        id,
                        ChirpStack.eui(id),
                        Json.text(device.path("applicationId"))
                                .map(text -> Text.shortened(text, Text.MAX_NAME))
                                .orElse(null)))
                .flatMap(sender -> switch (type) {
                    case "up" -> uplink(event, sender, at);
                    case "join" -> Optional.of(new NetworkEvent.Join(sender, notAhead));
                    case "txack" -> news(sender, at, event.path("queueItemId"), Fate.SENT, "");
                    case "ack" ->
                        news(
                                sender,
                                notAhead,
                                event.path("queueItemId"),
                                event.path("acknowledged").booleanValue() ? Fate.ACKNOWLEDGED : Fate.UNACKNOWLEDGED,
                                "");
                    case "log" -> deletion(event, sender, at);
                    default -> Optional.empty();
                });
    }

    private static Optional<NetworkEvent> uplink(JsonNode event, Sender sender, Instant at) {
        return Frames.uplink(
                sender,
                at,
                new Frames.Members(event.path("fPort"), event.path("fCnt"), event.path("data")),
                event.has("joinServerContext")
                        ? "Still encrypted: the device's join server keeps its key from ChirpStack."
                        : null,
                Hearing.radio(
                        Json.elements(event.path("rxInfo"))
                                .map(gateway -> new Hearing(gateway.path("gatewayId"), gateway.path("rssi"))),
                        event.at("/txInfo/modulation/lora/spreadingFactor").intValue(),
                        new Hearing.Header(
                                event.path("devAddr"),
                                event.path("confirmed").booleanValue(),
                                event.path("adr").booleanValue())));
    }

    /** Three codes mean that an item was deleted. After a gateway's failure it stays queued. */
    private static Optional<NetworkEvent> deletion(JsonNode log, Sender sender, Instant at) {
        JsonNode item = log.at("/context/queue_item_id");
        return switch (log.path("code").asText()) {
            case "EXPIRED" -> news(sender, at, item, Fate.NOT_SENT, "it expired in ChirpStack's queue");
            case "F_CNT_DOWN" -> news(sender, at, item, Fate.NOT_SENT, "its frame counter was out of date");
            case "DOWNLINK_PAYLOAD_SIZE" ->
                news(sender, at, item, Fate.REFUSED, "it is too long for the device's data rate");
            default -> Optional.empty();
        };
    }

    private static Optional<NetworkEvent> news(Sender sender, Instant at, JsonNode item, Fate fate, String detail) {
        return Ids.ticket(item).map(ticket -> new NetworkEvent.TicketNews(sender, at, ticket, fate, detail));
    }
}
