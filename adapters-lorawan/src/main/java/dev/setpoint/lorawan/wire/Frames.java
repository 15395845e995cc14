package dev.setpoint.lorawan.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.Radio;
import dev.setpoint.domain.network.Sender;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Reads and writes a frame's port, counter and bytes, which every server gives alike under names of its own. */
public final class Frames {
    private static final int MAX_PORT = 255;
    private static final long MAX_COUNTER = 0xFFFF_FFFFL;
    private static final String UNREADABLE =
            "The payload is not base64, or is longer than " + Payload.MAX_BYTES + " bytes.";

    private Frames() {}

    /** The members of an event that make an uplink. */
    public record Members(JsonNode port, JsonNode counter, JsonNode bytes) {}

    /** It is empty if the port or the counter cannot be right. Bytes that cannot be read are disregarded. */
    public static Optional<NetworkEvent> uplink(
            Sender sender, Instant at, Members frame, @Nullable String disregarded, Radio radio) {
        OptionalLong counter = Json.unsigned(frame.counter(), MAX_COUNTER);
        OptionalLong port = Json.unsigned(frame.port(), MAX_PORT);
        if (counter.isEmpty() || port.isEmpty()) {
            return Optional.empty();
        }
        Optional<Payload> payload = payload(frame.port(), frame.bytes());
        return Optional.of(new NetworkEvent.Uplink(
                sender,
                at,
                counter.getAsLong(),
                payload.orElseGet(() -> new Payload((int) port.getAsLong(), "")),
                disregarded == null && payload.isEmpty() ? UNREADABLE : disregarded,
                radio));
    }

    /** It is empty unless the bytes are base64 and at most {@link Payload#MAX_BYTES}. Absent bytes are no bytes. */
    public static Optional<Payload> payload(JsonNode portMember, JsonNode bytesMember) {
        OptionalLong port = Json.unsigned(portMember, MAX_PORT);
        return (Json.isAbsent(bytesMember) ? Optional.of("") : Json.text(bytesMember))
                .flatMap(Frames::decode)
                .filter(bytes -> port.isPresent() && bytes.length <= Payload.MAX_BYTES)
                .map(bytes -> Payload.of((int) port.getAsLong(), bytes));
    }

    public static String base64(Payload payload) {
        return Base64.getEncoder().encodeToString(payload.bytes());
    }

    private static Optional<byte[]> decode(String base64) {
        try {
            return Optional.of(Base64.getDecoder().decode(base64));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
