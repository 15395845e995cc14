package dev.setpoint.lorawan.tts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.Radio;
import dev.setpoint.domain.network.Sender;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Reads an uplink's own bytes. What the application's payload formatter made of them is ignored. */
final class UplinkMessage {
    private static final long MAX_COUNTER = 0xFFFF_FFFFL;
    private static final int MAX_RSSI_MAGNITUDE = 200;

    private UplinkMessage() {}

    static Optional<NetworkEvent> read(JsonNode message, Sender sender, Instant at, boolean simulated) {
        OptionalLong counter = Json.unsigned(message.path("f_cnt"), MAX_COUNTER);
        OptionalLong port = FramePayload.port(message);
        if (counter.isEmpty() || port.isEmpty()) {
            return Optional.empty();
        }
        Optional<Payload> payload = FramePayload.read(message);
        return Optional.of(new NetworkEvent.Uplink(
                sender,
                at,
                counter.getAsLong(),
                payload.orElseGet(() -> new Payload((int) port.getAsLong(), "")),
                whyDisregarded(message, simulated, payload.isPresent()),
                new Radio(
                        bestRssi(message),
                        Json.text(message.path("session_key_id"))
                                .map(String::hashCode)
                                .orElse(null),
                        message.path("confirmed").asBoolean())));
    }

    private static @Nullable String whyDisregarded(JsonNode message, boolean simulated, boolean readable) {
        if (simulated) {
            return "Simulated in The Things Stack, not sent by the device.";
        }
        if (FramePayload.isEncrypted(message)) {
            return "Still encrypted. " + FramePayload.ENCRYPTION_REMEDY;
        }
        return readable ? null : "The payload is not base64, or is longer than " + Payload.MAX_BYTES + " bytes.";
    }

    /** Gateways are listed in no particular order. */
    private static @Nullable Integer bestRssi(JsonNode message) {
        return Json.elements(message.path("rx_metadata"))
                .map(gateway -> gateway.has("rssi") ? gateway.path("rssi") : gateway.path("channel_rssi"))
                .filter(rssi -> rssi.isNumber() && Math.abs(rssi.doubleValue()) <= MAX_RSSI_MAGNITUDE)
                .map(rssi -> Math.round(rssi.floatValue()))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }
}
