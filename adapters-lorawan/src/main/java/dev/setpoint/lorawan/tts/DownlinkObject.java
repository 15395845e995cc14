package dev.setpoint.lorawan.tts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.lorawan.wire.Frames;
import dev.setpoint.lorawan.wire.Json;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A downlink as it appears in requests, in the listed queue and in events. */
final class DownlinkObject {
    private static final String PREFIX = "setpoint:";

    /** The server takes correlation ids of up to 100 characters. */
    private static final Pattern OUR_ID = Pattern.compile(PREFIX + "\\p{Graph}{1," + (100 - PREFIX.length()) + "}");

    /** What the server's payload formatter adds to a listed item, and derives from the bytes again. */
    private static final List<String> DERIVED = List.of("decoded_payload", "decoded_payload_warnings");

    private DownlinkObject() {}

    static boolean canCarry(String reference) {
        return OUR_ID.matcher(PREFIX + reference).matches();
    }

    /** Makes a confirmed downlink that the server transmits once. Without {@code attempt} it would do so twice. */
    static JsonNode of(Payload payload, String reference) {
        ObjectNode downlink = JsonNodeFactory.instance
                .objectNode()
                .put("f_port", payload.port())
                .put("frm_payload", Frames.base64(payload))
                .put("confirmed", true)
                .put("priority", "NORMAL");
        downlink.putObject("confirmed_retry").put("attempt", 1).put("max_attempts", 1);
        downlink.putArray("correlation_ids").add(PREFIX + reference);
        return downlink;
    }

    /** Our id comes back sorted in among the server's. The envelope's list may hold other downlinks' ids too. */
    static Optional<String> reference(JsonNode downlink) {
        return Json.elements(downlink.path("correlation_ids"))
                .flatMap(id -> Json.text(id).stream())
                .filter(OUR_ID.asMatchPredicate())
                .map(id -> id.substring(PREFIX.length()))
                .findFirst();
    }

    static boolean carries(JsonNode downlink, String reference) {
        return reference(downlink).equals(Optional.of(reference));
    }

    /** A downlink that was pushed as a decoded object may show no bytes. */
    static Optional<Payload> plainPayload(JsonNode downlink) {
        return FramePayload.read(downlink)
                .filter(payload -> !payload.hex().isEmpty() && !FramePayload.isEncrypted(downlink));
    }

    /** A nack shows the counter already raised. With no maximum of its own, the item has the server's, which varies. */
    static boolean isOutOfAttempts(JsonNode downlink) {
        JsonNode retry = downlink.path("confirmed_retry");
        long attempt = Json.unsigned(retry.path("attempt"), Integer.MAX_VALUE).orElse(0);
        long maximum =
                Json.unsigned(retry.path("max_attempts"), Integer.MAX_VALUE).orElse(0);
        return maximum > 0 && attempt > maximum;
    }

    /** Returns a listed item as it must be given back to stay what it was. */
    static JsonNode requeued(JsonNode listed) {
        ObjectNode item = listed.deepCopy();
        return item.hasNonNull("frm_payload") ? item.remove(DERIVED) : item;
    }
}
