package dev.setpoint.lorawan.tts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.driver.Payload;
import java.util.Base64;
import java.util.Optional;
import java.util.OptionalLong;

/** The port and the bytes, which uplinks and downlinks write alike. */
final class FramePayload {
    static final String ENCRYPTION_REMEDY = "Turn off \"Skip payload encryption and decryption\" in The Things Stack.";

    private static final int MAX_PORT = 255;

    private FramePayload() {}

    static OptionalLong port(JsonNode message) {
        return Json.unsigned(message.path("f_port"), MAX_PORT);
    }

    /** It is empty unless the bytes are base64 and at most {@link Payload#MAX_BYTES}. Absent bytes are no bytes. */
    static Optional<Payload> read(JsonNode message) {
        OptionalLong port = port(message);
        JsonNode member = message.path("frm_payload");
        return (Json.isAbsent(member) ? Optional.of("") : Json.text(member))
                .flatMap(FramePayload::decode)
                .filter(bytes -> port.isPresent() && bytes.length <= Payload.MAX_BYTES)
                .map(bytes -> Payload.of((int) port.getAsLong(), bytes));
    }

    /** An application that does its own encryption gets the session key along with bytes that are still encrypted. */
    static boolean isEncrypted(JsonNode message) {
        return !Json.isAbsent(message.path("app_s_key"));
    }

    private static Optional<byte[]> decode(String base64) {
        try {
            return Optional.of(Base64.getDecoder().decode(base64));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
