package dev.setpoint.lorawan.aws;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.network.Inbound;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.Sender;
import dev.setpoint.lorawan.wire.EventTime;
import dev.setpoint.lorawan.wire.Frames;
import dev.setpoint.lorawan.wire.Hearing;
import dev.setpoint.lorawan.wire.Ids;
import dev.setpoint.lorawan.wire.Json;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what a rule's HTTPS action posts. The rule must select all of a message. */
final class Events {
    private static final int NO_PORT = 225;
    private static final Pattern TOKEN = Pattern.compile("[^\\p{Cc}\\s]{1,4000}");

    private Events() {}

    /** A confirmation also names an address that would confirm it. Whoever can post here chooses that, so it is not read. */
    static Inbound read(JsonNode event, Instant arrivedAt) {
        if (event.path("messageType").asText().equals("DestinationConfirmation")) {
            return new Inbound(
                    List.of(),
                    Json.text(event.path("confirmationToken"))
                            .filter(TOKEN.asMatchPredicate())
                            .orElse(null),
                    null);
        }
        if (event.has("eventType")) {
            return Inbound.of(Ids.sender(event.at("/LoRaWAN/DevEui"), event.path("WirelessDeviceId"))
                    .filter(sender -> event.path("eventType").asText().equalsIgnoreCase("join_accepted"))
                    .map(sender -> new NetworkEvent.Join(sender, EventTime.first(arrivedAt, event.path("timestamp"))))
                    .stream()
                    .toList());
        }
        JsonNode frame = event.at("/WirelessMetadata/LoRaWAN");
        if (!frame.isObject() && event.has("PayloadData")) {
            throw Problem.of(
                    Problem.Kind.MALFORMED,
                    "The message has no WirelessMetadata.LoRaWAN. The rule's SQL must be SELECT *.");
        }
        Instant at = EventTime.first(arrivedAt, frame.path("Timestamp"));
        return Inbound.of(
                Ids.sender(frame.path("DevEui"), event.path("WirelessDeviceId"))
                        .filter(sender -> frame.isObject())
                        .stream()
                        .flatMap(sender -> Stream.concat(
                                acknowledgement(event, sender, at).stream(),
                                uplink(event.path("PayloadData"), frame, sender, at).stream()))
                        .toList());
    }

    /** No example shows where in the metadata this member is. */
    private static Optional<NetworkEvent> acknowledgement(JsonNode event, Sender sender, Instant at) {
        return Ids.ticket(event.path("WirelessMetadata").findPath("AckedMessageId"))
                .map(ticket -> new NetworkEvent.TicketNews(sender, at, ticket, NetworkEvent.Fate.ACKNOWLEDGED, ""));
    }

    private static Optional<NetworkEvent> uplink(JsonNode bytes, JsonNode frame, Sender sender, Instant at) {
        JsonNode port = frame.has("FPort") ? frame.path("FPort") : frame.path("Fport");
        JsonNode none = MissingNode.getInstance();
        JsonNode adaptive = frame.path("ADR");
        return Frames.uplink(
                sender,
                at,
                port.asInt() == NO_PORT
                        ? new Frames.Members(none, frame.path("FCnt"), none)
                        : new Frames.Members(port, frame.path("FCnt"), bytes),
                null,
                Hearing.radio(
                        Json.elements(frame.path("Gateways"))
                                .map(gateway -> new Hearing(gateway.path("GatewayEui"), gateway.path("Rssi"))),
                        frame.path("SpreadingFactor").asInt(),
                        new Hearing.Header(
                                frame.path("DevAddr"),
                                Json.text(frame.path("MType"))
                                        .map("ConfirmedDataUp"::equals)
                                        .orElse(null),
                                adaptive.isBoolean() ? adaptive.booleanValue() : null)));
    }
}
