package dev.setpoint.simulator.chirpstack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.http.Request;
import dev.setpoint.simulator.http.Response;
import dev.setpoint.simulator.http.Router;
import dev.setpoint.simulator.radio.Payload;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The separate REST proxy, under a path prefix as some providers publish it. */
final class RestProxy {
    static final String PREFIX = "/rest-api";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private RestProxy() {}

    static Router router(List<Rpc> rpcs, List<ChirpApplication> applications) {
        Router router = new Router(error(Status.NOT_FOUND.because("Not Found")));
        for (Rpc rpc : rpcs) {
            String route = PLACEHOLDER.matcher(rpc.restRoute()).replaceAll("{}").replace(" ", " " + PREFIX);
            router.on(route, request -> call(rpc, applications, request));
        }
        return router;
    }

    private static Response call(Rpc rpc, List<ChirpApplication> applications, Request request) {
        Optional<String> token =
                request.bearerToken("Authorization").or(() -> request.bearerToken("Grpc-Metadata-Authorization"));
        try {
            return Response.json(200, rpc.call(applications, token, message(rpc, request)));
        } catch (Status.Failure failure) {
            return error(failure);
        }
    }

    private static JsonNode message(Rpc rpc, Request request) {
        boolean hasBody = request.method().equals("POST") || request.method().equals("PUT");
        ObjectNode given = hasBody
                ? request.jsonBody().orElseThrow(() -> Status.INVALID_ARGUMENT.because("malformed JSON"))
                : Json.object();
        if (!hasBody) {
            request.parameters().forEach(each -> given.put(each.getKey(), each.getValue()));
        }
        ObjectNode message = read(rpc.request(), given);
        Matcher placeholder = PLACEHOLDER.matcher(rpc.restRoute());
        if (placeholder.find()) {
            // With a body, the path fills a member of the request's first, nested message.
            ObjectNode owner =
                    hasBody ? message.withObjectProperty(rpc.request().get(0).name()) : message;
            owner.put(placeholder.group(1), request.pathPart(0));
        }
        return message;
    }

    /** Checks the types and drops unknown members, so that the result is what protobuf would have carried. */
    private static ObjectNode read(List<Field> fields, JsonNode given) {
        ObjectNode message = Json.object();
        for (Field field : fields) {
            if (given.hasNonNull(field.name())) {
                message.set(
                        field.name(),
                        value(field, given.path(field.name()))
                                .orElseThrow(
                                        () -> Status.INVALID_ARGUMENT.because("invalid value for " + field.name())));
            }
        }
        return message;
    }

    private static Optional<JsonNode> value(Field field, JsonNode given) {
        Optional<JsonNode> value = Optional.of(given);
        try {
            return switch (field.type()) {
                case STRING -> value.filter(JsonNode::isTextual);
                case BOOL -> value.filter(JsonNode::isBoolean);
                case MAP -> value.filter(JsonNode::isObject);
                case UINT ->
                    Optional.of(LongNode.valueOf(Integer.toUnsignedLong(Integer.parseUnsignedInt(given.asText()))));
                case BYTES ->
                    value.filter(JsonNode::isTextual)
                            .map(text -> TextNode.valueOf(
                                    Payload.ofBase64(text.asText()).base64()));
                case TIME ->
                    Optional.of(TextNode.valueOf(
                            OffsetDateTime.parse(given.asText()).toInstant().toString()));
                case ENUM ->
                    IntStream.range(0, field.enumNames().size())
                            .filter(number -> List.of(field.enumNames().get(number), Integer.toString(number))
                                    .contains(given.asText()))
                            .<JsonNode>mapToObj(
                                    number -> TextNode.valueOf(field.enumNames().get(number)))
                            .findFirst();
                case MESSAGE, MESSAGES -> value.filter(JsonNode::isObject).map(object -> read(field.members(), object));
            };
        } catch (IllegalArgumentException | DateTimeParseException malformed) {
            return Optional.empty();
        }
    }

    private static Response error(Status.Failure failure) {
        ObjectNode json = Json.object().put("code", failure.status.grpc).put("message", failure.reason);
        json.putArray("details");
        return Response.json(failure.status.http, json);
    }
}
