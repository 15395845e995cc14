package dev.setpoint.lorawan.tts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.lorawan.wire.Frames;
import dev.setpoint.lorawan.wire.Json;
import java.util.Optional;

/** The port and the bytes, which uplinks and downlinks write alike. */
final class FramePayload {
    static final String ENCRYPTION_REMEDY = "Turn off \"Skip payload encryption and decryption\" in The Things Stack.";

    private FramePayload() {}

    static Optional<Payload> read(JsonNode message) {
        return Frames.payload(message.path("f_port"), message.path("frm_payload"));
    }

    /** An application that does its own encryption gets the session key along with bytes that are still encrypted. */
    static boolean isEncrypted(JsonNode message) {
        return !Json.isAbsent(message.path("app_s_key"));
    }
}
