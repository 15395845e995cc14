package dev.setpoint.lorawan.aws;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.network.Parcel;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.lorawan.wire.EventTime;
import dev.setpoint.lorawan.wire.Frames;
import dev.setpoint.lorawan.wire.Ids;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.lorawan.wire.Urls;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import software.amazon.awssdk.http.SdkHttpMethod;

/** One device's queue. AWS lists its items without their bytes, and keeps one there until it is acknowledged or given up. */
record MessageQueue(SignedCalls calls, String device) {
    private static final int CONFIRMED = 1;
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

    QueueAnswer push(Parcel parcel) {
        ObjectNode request =
                Json.object().put("TransmitMode", CONFIRMED).put("PayloadData", Frames.base64(parcel.payload()));
        request.putObject("WirelessMetadata")
                .putObject("LoRaWAN")
                .put("FPort", parcel.payload().port());
        SignedCalls.Reply reply =
                calls.send("SendDataToWirelessDevice", SdkHttpMethod.POST, path(), request.toString());
        if (!reply.isSuccess()) {
            return reply.status() == 404
                    ? unknownDevice()
                    : new QueueAnswer.Refused("AWS refused the downlink as invalid.");
        }
        return Ids.ticket(reply.body().path("MessageId"))
                .<QueueAnswer>map(id -> new QueueAnswer.Queued(id, false))
                .orElseGet(() -> new QueueAnswer.Uncertain("AWS gave the downlink no id."));
    }

    /** After a time-out an item can only look like ours. It is waited for, but its id is not taken: its ACK would prove nothing. */
    QueueAnswer find(Parcel parcel) {
        List<JsonNode> items = new ArrayList<>();
        if (!calls.list(
                "ListQueuedMessages",
                path() + "?maxResults=250",
                page -> Json.elements(page.path("DownlinkQueueMessagesList")).forEach(items::add))) {
            return unknownDevice();
        }
        return items.stream()
                .filter(item -> parcel.ticket() == null
                        ? looksLike(item, parcel)
                        : parcel.ticket().equals(item.path("MessageId").asText()))
                .findFirst()
                .<QueueAnswer>map(item ->
                        new QueueAnswer.Queued(parcel.ticket(), parcel.ticket() != null && item.equals(items.get(0))))
                .orElseGet(QueueAnswer.Absent::new);
    }

    QueueAnswer withdraw(Parcel parcel) {
        QueueAnswer found = find(parcel);
        String ticket = parcel.ticket();
        if (!(found instanceof QueueAnswer.Queued)) {
            return found;
        }
        if (ticket == null) {
            return new QueueAnswer.NotNow(
                    "The downlink cannot be told from other software's in the queue, so it is left there.");
        }
        return calls.send(
                                "DeleteQueuedMessages",
                                SdkHttpMethod.DELETE,
                                path() + "?messageId=" + Urls.encoded(ticket),
                                "")
                        .isSuccess()
                ? new QueueAnswer.Withdrawn()
                : new QueueAnswer.Absent();
    }

    private static boolean looksLike(JsonNode item, Parcel parcel) {
        return item.path("TransmitMode").asInt() == CONFIRMED
                && item.at("/LoRaWAN/FPort").asInt() == parcel.payload().port()
                && EventTime.parse(item.path("ReceivedAt"))
                        .map(at -> at.isAfter(parcel.offeredAt().minus(CLOCK_SKEW)))
                        .orElse(true);
    }

    private QueueAnswer unknownDevice() {
        return new QueueAnswer.NotNow(
                "AWS has no wireless device " + device + " in this region. Check the device's network id.");
    }

    private String path() {
        return "/wireless-devices/" + Urls.encoded(device) + "/data";
    }
}
