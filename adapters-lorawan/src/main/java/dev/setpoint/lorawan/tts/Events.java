package dev.setpoint.lorawan.tts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.Sender;
import dev.setpoint.lorawan.wire.EventTime;
import dev.setpoint.lorawan.wire.Ids;
import dev.setpoint.lorawan.wire.Json;
import java.time.Instant;
import java.util.Optional;

/** Reads a webhook event: an envelope that names the device, and one member whose name is the event's type. */
final class Events {

    private Events() {}

    static Optional<NetworkEvent> read(JsonNode event, Instant arrivedAt) {
        return sender(event.path("end_device_ids")).flatMap(sender -> read(event, sender, arrivedAt));
    }

    private static Optional<NetworkEvent> read(JsonNode event, Sender sender, Instant arrivedAt) {
        JsonNode flag = event.path("simulated");
        boolean simulated = !Json.isAbsent(flag) && !(flag.isBoolean() && !flag.booleanValue());
        JsonNode uplink = event.path("uplink_message");
        if (uplink.isObject()) {
            return UplinkMessage.read(uplink, sender, time(event, uplink, arrivedAt), simulated);
        }
        if (simulated) {
            return Optional.empty();
        }
        JsonNode join = event.path("join_accept");
        if (join.isObject()) {
            return Optional.of(new NetworkEvent.Join(sender, time(event, join, arrivedAt)));
        }
        return DownlinkEvents.read(event, sender, time(event, MissingNode.getInstance(), arrivedAt));
    }

    /** Downlink events may lack the DevEUI, and the device's id need not contain it. */
    private static Optional<Sender> sender(JsonNode ids) {
        DeviceId id = Ids.devEui(ids.path("dev_eui")).orElse(null);
        String networkId =
                Json.text(ids.path("device_id")).filter(Addresses::isId).orElse(null);
        String applicationId = Json.text(ids.path("application_ids").path("application_id"))
                .map(text -> Text.shortened(text, Text.MAX_NAME))
                .orElse(null);
        return id == null && networkId == null
                ? Optional.empty()
                : Optional.of(new Sender(id, networkId, applicationId));
    }

    /** The envelope's time comes first: every type of event has it, so one clock orders an uplink and its ACK. */
    private static Instant time(JsonNode event, JsonNode message, Instant arrivedAt) {
        return EventTime.first(arrivedAt, event.path("received_at"), message.path("received_at"));
    }
}
