package dev.setpoint.lorawan.chirpstack;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.outbound.Outcome;
import java.util.Optional;

/** One of the two ways into ChirpStack's API. */
interface Transport {
    Outcome send(OutboundHttp http, ServerAccess server, Method method, JsonNode request);

    /** It is empty if the answer is not in this protocol. */
    Optional<Reply> read(Outcome.Answered answer, Method method);
}
