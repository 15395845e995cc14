package dev.setpoint.lorawan.tts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.NetworkEvent.Fate;
import dev.setpoint.domain.network.Sender;
import dev.setpoint.lorawan.wire.Json;
import java.time.Instant;
import java.util.Optional;

/** Reads the five events that tell what became of a downlink. */
final class DownlinkEvents {
    private static final int INVALID_ARGUMENT = 3;

    private final Sender sender;
    private final Instant at;

    private DownlinkEvents(Sender sender, Instant at) {
        this.sender = sender;
        this.at = at;
    }

    static Optional<NetworkEvent> read(JsonNode event, Sender sender, Instant at) {
        DownlinkEvents events = new DownlinkEvents(sender, at);
        return events.news(event.path("downlink_queued"), Fate.QUEUED, "")
                .or(() -> events.news(event.path("downlink_sent"), Fate.SENT, ""))
                .or(() -> events.news(event.path("downlink_ack"), Fate.ACKNOWLEDGED, ""))
                .or(() -> events.nack(event.path("downlink_nack")))
                .or(() -> events.failure(event.path("downlink_failed")));
    }

    private Optional<NetworkEvent> nack(JsonNode downlink) {
        return news(downlink, DownlinkObject.isOutOfAttempts(downlink) ? Fate.UNACKNOWLEDGED : Fate.RETRYING, "");
    }

    private Optional<NetworkEvent> failure(JsonNode failed) {
        JsonNode details = failed.path("error");
        ServerError error = ServerError.in(details);
        return news(failed.path("downlink"), fate(error, details), detail(error, details));
    }

    private static Fate fate(ServerError error, JsonNode details) {
        if (error.is(ServerError.MAX_RETRIES)) {
            return Fate.UNACKNOWLEDGED;
        }
        if (error.is(ServerError.NO_SESSION)) {
            return Fate.NO_SESSION;
        }
        boolean invalid = details.path("code").intValue() == INVALID_ARGUMENT;
        return error.is(ServerError.TOO_LONG) || (invalid && !error.is(ServerError.TRANSMISSION))
                ? Fate.REFUSED
                : Fate.NOT_SENT;
    }

    /** The server's sentence, with its attributes filled in. */
    private static String detail(ServerError error, JsonNode details) {
        return Json.text(details.path("message_format"))
                .map(format -> ServerError.filledIn(format, details.path("attributes")) + error.inBrackets())
                .map(Text::note)
                .orElseGet(() -> "no reason given" + error.inBrackets());
    }

    private Optional<NetworkEvent> news(JsonNode downlink, Fate fate, String detail) {
        if (!downlink.isObject()) {
            return Optional.empty();
        }
        return Optional.of(new NetworkEvent.DownlinkNews(
                sender,
                at,
                DownlinkObject.reference(downlink).orElse(null),
                DownlinkObject.plainPayload(downlink).orElse(null),
                fate,
                detail));
    }
}
