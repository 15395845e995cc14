package dev.setpoint.lorawan.tts;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.Sender;
import dev.setpoint.lorawan.wire.Frames;
import dev.setpoint.lorawan.wire.Hearing;
import dev.setpoint.lorawan.wire.Json;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads an uplink's own bytes. What the application's payload formatter made of them is ignored. */
final class UplinkMessage {
    private static final JsonPointer SPREADING_FACTOR =
            JsonPointer.compile("/settings/data_rate/lora/spreading_factor");

    private UplinkMessage() {}

    static Optional<NetworkEvent> read(JsonNode message, Sender sender, Instant at, boolean simulated) {
        return Frames.uplink(
                sender,
                at,
                new Frames.Members(message.path("f_port"), message.path("f_cnt"), message.path("frm_payload")),
                whyDisregarded(message, simulated),
                Hearing.radio(
                        Json.elements(message.path("rx_metadata")).map(UplinkMessage::hearing),
                        message.at(SPREADING_FACTOR).intValue(),
                        new Hearing.Header(
                                message.path("session_key_id"),
                                message.path("confirmed").asBoolean(),
                                null)));
    }

    private static @Nullable String whyDisregarded(JsonNode message, boolean simulated) {
        if (simulated) {
            return "Simulated in The Things Stack, not sent by the device.";
        }
        return FramePayload.isEncrypted(message) ? "Still encrypted. " + FramePayload.ENCRYPTION_REMEDY : null;
    }

    /** Every gateway of another network goes by the id "packetbroker". */
    private static Hearing hearing(JsonNode gateway) {
        JsonNode forwarder = gateway.path("packet_broker").path("forwarder_gateway_id");
        return new Hearing(
                forwarder.isTextual() ? forwarder : gateway.path("gateway_ids").path("gateway_id"),
                gateway.has("rssi") ? gateway.path("rssi") : gateway.path("channel_rssi"));
    }
}
