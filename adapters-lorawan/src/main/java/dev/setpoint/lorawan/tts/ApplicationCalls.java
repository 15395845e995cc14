package dev.setpoint.lorawan.tts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.lorawan.wire.CallFailed;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.outbound.Outcome;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** The calls that concern an application as a whole. A call that fails throws {@link CallFailed}. */
record ApplicationCalls(OutboundHttp http, ServerAccess server) {

    String application() {
        return server.applicationId();
    }

    /** Reads from the registry, below the application. */
    JsonNode fromRegistry(String path) {
        return send("GET", registry(path), MissingNode.getInstance());
    }

    URI registry(String path) {
        return Addresses.onRegistry(server, "/applications/" + application() + path);
    }

    URI cluster(String path) {
        return Addresses.onCluster(server, path);
    }

    /** Writes these paths of an entity, and leaves its other members as they are. */
    JsonNode write(String method, URI url, String name, ObjectNode entity, List<String> paths) {
        ObjectNode request = Json.object();
        request.set(name, entity);
        paths.forEach(request.putObject("field_mask").putArray("paths")::add);
        return send(method, url, request);
    }

    JsonNode send(String method, URI url, JsonNode body) {
        Outcome.Answered answer = Refusals.FAILURES.answered(http.send(
                method,
                url,
                Map.of("Authorization", "Bearer " + server.apiKey().value(), "Accept", "application/json"),
                body.toString().getBytes(UTF_8)));
        JsonNode reply = Json.parseOrMissing(answer.body());
        if (answer.isSuccess() && reply.isObject()) {
            return reply;
        }
        ServerError error = ServerError.in(reply);
        String said = "HTTP " + answer.status() + error.inBrackets();
        Refusals.FAILURES.requireWell(answer, said);
        if (answer.status() == 401 || error.is(ServerError.UNKNOWN_KEY) || error.is(ServerError.MALFORMED_KEY)) {
            throw CallFailed.misconfigured(Check.Subject.KEY, Refusals.WRONG_KEY);
        }
        if (!error.isNamed() || error.is("route_not_found")) {
            throw new CallFailed(
                    Check.Subject.ADDRESS, Refusals.notTheApi(answer.isSuccess() ? "something other than JSON" : said));
        }
        throw switch (answer.status()) {
            case 403 ->
                CallFailed.misconfigured(
                        Check.Subject.RIGHTS,
                        "The API key lacks a right for this in the application " + application()
                                + ". Test the connection to see which.");
            case 404 -> unknownApplication();
            case 409 ->
                CallFailed.misconfigured(
                        Check.Subject.APPLICATION,
                        "The Things Stack already has a device with this id or these EUIs" + error.inBrackets()
                                + ". Import it instead.");
            default ->
                CallFailed.misconfigured(
                        Check.Subject.APPLICATION, "The Things Stack refused the request with " + said + ".");
        };
    }

    CallFailed unknownApplication() {
        return CallFailed.misconfigured(
                Check.Subject.APPLICATION,
                "The Things Stack has no application " + application()
                        + " that this key opens. Copy the application's id from the Console, and create the key inside it.");
    }
}
