package dev.setpoint.lorawan.chirpstack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.Parcel;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.lorawan.wire.CallFailed;
import dev.setpoint.lorawan.wire.Frames;
import dev.setpoint.lorawan.wire.Ids;
import dev.setpoint.lorawan.wire.Json;
import java.util.List;
import java.util.Optional;

/** One device's queue. ChirpStack names its items, and cannot cancel just one. */
record DownlinkQueue(Api api, DeviceQueue queue) {

    QueueAnswer push(Parcel parcel) {
        Reply reply = enqueue(Json.object()
                .put("confirmed", true)
                .put("fPort", parcel.payload().port())
                .put("data", Frames.base64(parcel.payload())));
        if (reply.code() == Reply.INVALID_ARGUMENT) {
            return new QueueAnswer.Refused("ChirpStack refused the downlink as invalid.");
        }
        return Ids.ticket(forDevice(reply).path("id"))
                .<QueueAnswer>map(id -> new QueueAnswer.Queued(id, false))
                .orElseGet(() -> new QueueAnswer.Uncertain("ChirpStack gave the downlink no id."));
    }

    QueueAnswer find(Parcel parcel) {
        List<JsonNode> items = items();
        return ours(items, parcel)
                .map(item -> isPending(item)
                        ? new QueueAnswer.Transmitted(item.path("id").asText())
                        : (QueueAnswer) new QueueAnswer.Queued(item.path("id").asText(), item.equals(items.get(0))))
                .orElseGet(QueueAnswer.Absent::new);
    }

    /** Empties the queue, and puts the other items back in their order. */
    QueueAnswer withdraw(Parcel parcel) {
        List<JsonNode> items = items();
        JsonNode ours = ours(items, parcel).orElse(null);
        if (ours == null) {
            return new QueueAnswer.Absent();
        }
        if (isPending(ours)) {
            return new QueueAnswer.Transmitted(ours.path("id").asText());
        }
        flush(parcel);
        long lost = items.stream()
                .filter(item -> !item.equals(ours) && !isPending(item))
                .filter(item -> !isPutBack(item))
                .count();
        return lost == 0
                ? new QueueAnswer.Withdrawn()
                : new QueueAnswer.NotNow("Withdrawn, but ChirpStack did not take back " + Words.count(lost, "downlink")
                        + " of other software.");
    }

    /** A flush whose answer is lost may have worked, and then the other items must be put back all the same. */
    private void flush(Parcel parcel) {
        try {
            forDevice(api.callQueue(
                    queue.server(), eui(), Method.FLUSH_QUEUE, Json.object().put("devEui", eui())));
        } catch (CallFailed failure) {
            if (ours(items(), parcel).isPresent()) {
                throw failure;
            }
        }
    }

    private boolean isPutBack(JsonNode item) {
        try {
            return item instanceof ObjectNode members
                    && enqueue(members.deepCopy()
                                    .retain("confirmed", "fPort", "data", "fCntDown", "isEncrypted", "expiresAt"))
                            .isOk();
        } catch (CallFailed failure) {
            return false;
        }
    }

    /** After a time-out its id is not known. A confirmed item with the same bytes is as good, whoever queued it. */
    private static Optional<JsonNode> ours(List<JsonNode> items, Parcel parcel) {
        return items.stream()
                .filter(item -> Ids.ticket(item.path("id")).isPresent())
                .filter(item -> parcel.ticket() != null
                        ? parcel.ticket().equals(item.path("id").asText())
                        : item.path("confirmed").asBoolean()
                                && Frames.payload(item.path("fPort"), item.path("data"))
                                        .equals(Optional.of(parcel.payload())))
                .findFirst();
    }

    private static boolean isPending(JsonNode item) {
        return item.path("isPending").asBoolean();
    }

    private List<JsonNode> items() {
        return Json.elements(forDevice(api.callQueue(
                                queue.server(),
                                eui(),
                                Method.GET_QUEUE,
                                Json.object().put("devEui", eui())))
                        .path("result"))
                .toList();
    }

    private Reply enqueue(ObjectNode item) {
        return api.callQueue(
                queue.server(), eui(), Method.ENQUEUE, Json.object().set("queueItem", item.put("devEui", eui())));
    }

    /** An unknown device looks like a revoked key, so the key is tried on the application before it is blamed. */
    private JsonNode forDevice(Reply reply) {
        if (reply.isDenied() || reply.code() == Reply.NOT_FOUND) {
            api.application(queue.server());
            throw new CallFailed(
                    Check.Subject.RIGHTS,
                    new QueueAnswer.NotNow(
                            "ChirpStack has no device " + eui()
                                    + " that this key may change. Check that the device is registered there, and that the key is not read-only."));
        }
        return reply.orThrow();
    }

    private String eui() {
        return ChirpStack.eui(queue.device());
    }
}
