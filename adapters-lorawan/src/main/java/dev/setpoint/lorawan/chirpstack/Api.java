package dev.setpoint.lorawan.chirpstack;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.lorawan.wire.CallFailed;
import dev.setpoint.lorawan.wire.Failures;
import dev.setpoint.lorawan.wire.Ids;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.outbound.Outcome;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Calls ChirpStack in whichever protocol its address speaks. A call that gets no reply throws {@link CallFailed}. */
final class Api {
    static final Failures FAILURES = new Failures(ServerKind.CHIRPSTACK);
    static final String ADDRESS_REMEDY =
            "Give the address of ChirpStack's web pages, such as https://chirpstack.example.com, or of its REST proxy.";

    private static final List<Transport> TRANSPORTS = List.of(new GrpcWeb(), new RestProxy());
    private static final int MAX_REMEMBERED = 10_000;

    private final OutboundHttp http;
    private final Map<URI, Transport> known = new ConcurrentHashMap<>();

    Api(OutboundHttp http) {
        this.http = http;
    }

    Reply call(ServerAccess server, Method method, JsonNode request) {
        return send(
                transport(server, Method.GET_APPLICATION, Json.object().put("id", server.applicationId())),
                server,
                method,
                request);
    }

    /** Calls about a device's queue. A provider may let no other call through. */
    Reply callQueue(ServerAccess server, String devEui, Method method, JsonNode request) {
        return send(transport(server, Method.GET_QUEUE, Json.object().put("devEui", devEui)), server, method, request);
    }

    private Reply send(Transport transport, ServerAccess server, Method method, JsonNode request) {
        Outcome.Answered answer = FAILURES.answered(transport.send(http, server, method, request));
        return transport.read(answer, method).orElseThrow(() -> {
            String said = "HTTP " + answer.status();
            FAILURES.requireWell(answer, said);
            known.remove(server.baseUrl());
            return answer.isSuccess()
                    ? new CallFailed(
                            Check.Subject.ADDRESS,
                            new QueueAnswer.Uncertain("The answer was not ChirpStack's. " + ADDRESS_REMEDY))
                    : notChirpStack(said);
        });
    }

    /** Returns the application, or throws with what is wrong with the key or the application's id. */
    JsonNode application(ServerAccess server) {
        Reply reply = call(server, Method.GET_APPLICATION, Json.object().put("id", server.applicationId()));
        if (reply.isDenied()) {
            throw CallFailed.misconfigured(
                    Check.Subject.KEY,
                    "ChirpStack does not accept the API key for the application " + server.applicationId()
                            + ". The key is wrong or deleted, or its tenant has no such application: ChirpStack does not say which.");
        }
        if (reply.code() == Reply.NOT_FOUND || (!reply.isOk() && !Ids.isUuid(server.applicationId()))) {
            throw CallFailed.misconfigured(
                    Check.Subject.APPLICATION,
                    "ChirpStack has no application " + server.applicationId()
                            + ". Copy the application id, a UUID, from the top of the application's page.");
        }
        return reply.orThrow().path("application");
    }

    /** Asks with a call that changes nothing, so that no write is ever sent in the wrong protocol, or twice. */
    private Transport transport(ServerAccess server, Method probe, JsonNode request) {
        Transport remembered = known.get(server.baseUrl());
        if (remembered != null) {
            return remembered;
        }
        Outcome.Answered last = null;
        for (Transport transport : TRANSPORTS) {
            Outcome outcome = transport.send(http, server, probe, request);
            last = FAILURES.answered(
                    outcome instanceof Outcome.Unanswered lost ? new Outcome.NotSent(lost.reason()) : outcome);
            if (transport
                    .read(last, probe)
                    .filter(reply -> !reply.isOk() || probe.reply().fits(reply.message()))
                    .isPresent()) {
                if (known.size() >= MAX_REMEMBERED) {
                    known.clear();
                }
                known.put(server.baseUrl(), transport);
                return transport;
            }
            // A failure says nothing of the protocol, except 501, with which the REST proxy turns a verb down.
            if (last.status() != 501) {
                FAILURES.requireWell(last, "HTTP " + last.status());
            }
        }
        throw notChirpStack(
                last == null || last.isSuccess() ? "something other than the API" : "HTTP " + last.status());
    }

    private static CallFailed notChirpStack(String said) {
        return CallFailed.misconfigured(
                Check.Subject.ADDRESS, "The server answered with " + said + ". " + ADDRESS_REMEDY);
    }
}
