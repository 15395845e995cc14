package dev.setpoint.lorawan.tts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.lorawan.wire.Failures;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.outbound.Outcome;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The calls to one device's queue. The server has no ids for items, and no way to cancel just one. */
record QueueCalls(OutboundHttp http, DeviceQueue queue) {
    private static final Pattern API_KEY = Pattern.compile("\\p{Graph}+");

    /** A call, with the right that it needs as the Console words it. */
    enum Operation {
        LIST("", "Read application traffic"),
        PUSH("/push", "Write downlink application traffic"),
        REPLACE("/replace", "Write downlink application traffic");

        final String path;
        final String right;

        Operation(String path, String right) {
            this.path = path;
            this.right = right;
        }
    }

    QueueAnswer push(Payload payload, String reference) {
        if (!DownlinkObject.canCarry(reference)) {
            return new QueueAnswer.Refused("The reference " + Text.quoted(reference) + " cannot be a correlation id.");
        }
        return submit(Operation.PUSH, List.of(DownlinkObject.of(payload, reference)), new QueueAnswer.Queued());
    }

    QueueAnswer find(String reference) {
        return ifListed(reference, others -> new QueueAnswer.Queued());
    }

    QueueAnswer withdraw(String reference) {
        return ifListed(
                reference,
                others -> submit(
                        Operation.REPLACE,
                        others.stream().map(DownlinkObject::requeued).toList(),
                        new QueueAnswer.Withdrawn()));
    }

    /** Goes on with the other items, if the queue holds ours. One that awaits its ACK is no longer listed. */
    private QueueAnswer ifListed(String reference, Function<List<JsonNode>, QueueAnswer> next) {
        return call(Operation.LIST, List.of(), body -> {
            JsonNode answer = Json.parseOrMissing(body);
            JsonNode downlinks = answer.path("downlinks");
            List<JsonNode> items = Json.elements(downlinks).toList();
            boolean isList = answer.isObject() && (answer.isEmpty() || downlinks.isArray());
            if (!isList || !items.stream().allMatch(JsonNode::isObject)) {
                return Refusals.notTheApi("something other than a queue");
            }
            List<JsonNode> others = items.stream()
                    .filter(item -> !DownlinkObject.carries(item, reference))
                    .toList();
            return others.size() == items.size() ? new QueueAnswer.Absent() : next.apply(others);
        });
    }

    private QueueAnswer submit(Operation operation, List<JsonNode> downlinks, QueueAnswer success) {
        return call(
                operation,
                downlinks,
                body -> body.isBlank() || Json.parseOrMissing(body).isObject()
                        ? success
                        : new QueueAnswer.Uncertain(
                                "The answer was not The Things Stack's. Check the connection's address."));
    }

    private QueueAnswer call(Operation operation, List<JsonNode> downlinks, Function<String, QueueAnswer> onSuccess) {
        String key = queue.server().apiKey().value().strip();
        if (!API_KEY.matcher(key).matches()) {
            return Refusals.wrongKey();
        }
        URI url;
        try {
            url = Addresses.of(queue, operation.path);
        } catch (Problem wrong) {
            return Addresses.isId(queue.networkId())
                    ? Failures.misconfigured(wrong.explanation())
                    : new QueueAnswer.NotNow(wrong.explanation());
        }
        Map<String, String> headers = Map.of("Authorization", "Bearer " + key, "Accept", "application/json");
        Outcome outcome =
                operation == Operation.LIST ? http.get(url, headers) : http.postJson(url, headers, request(downlinks));
        return outcome instanceof Outcome.Answered answer && answer.isSuccess()
                ? onSuccess.apply(answer.body())
                : new Refusals(queue, operation).explain(outcome);
    }

    private static String request(List<JsonNode> downlinks) {
        ObjectNode request = JsonNodeFactory.instance.objectNode();
        request.putArray("downlinks").addAll(downlinks);
        return request.toString();
    }
}
