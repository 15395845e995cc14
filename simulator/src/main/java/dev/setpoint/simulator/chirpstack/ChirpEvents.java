package dev.setpoint.simulator.chirpstack;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.http.Post;
import dev.setpoint.simulator.radio.Uplink;
import dev.setpoint.simulator.server.DownlinkQueue.Item;
import dev.setpoint.simulator.server.Event;
import dev.setpoint.simulator.server.Reception;
import dev.setpoint.simulator.server.World;
import dev.setpoint.simulator.time.Timeline;
import java.util.random.RandomGenerator;

/** Writes one device's events, stamped with the simulated time. The device's lock guards it. */
final class ChirpEvents {
    private final ChirpApplication application;
    private final String devEui;
    private final String name;
    private final Timeline timeline;
    private final RandomGenerator dice;

    ChirpEvents(ChirpApplication application, String devEui, String name, Timeline timeline, RandomGenerator dice) {
        this.application = application;
        this.devEui = devEui;
        this.name = name;
        this.timeline = timeline;
        this.dice = dice;
    }

    Event join(String devAddr) {
        return event("join", envelope().put("deduplicationId", World.uuid(dice)).put("devAddr", devAddr));
    }

    Event up(String deduplicationId, String devAddr, Uplink uplink, Reception reception) {
        ObjectNode json = envelope().put("deduplicationId", deduplicationId).put("devAddr", devAddr);
        json.put("adr", true).put("dr", Reception.DATA_RATE).put("fCnt", uplink.counter());
        json.put("fPort", uplink.frame().port()).put("confirmed", uplink.confirmed());
        json.put("data", uplink.frame().payload().base64());
        ObjectNode heard = json.putArray("rxInfo").addObject().put("gatewayId", Reception.GATEWAY_EUI);
        heard.put("uplinkId", uint32()).put("nsTime", now()).put("rssi", reception.rssi());
        if (reception.snr() != 0) {
            heard.put("snr", (double) reception.snr());
        }
        heard.put("crcStatus", "CRC_OK");
        putTxInfo(json, reception);
        return event("up", json.put("regionConfigId", "eu868"));
    }

    Event txack(String itemId, int counter, Reception reception) {
        ObjectNode json = envelope().put("downlinkId", uint32()).put("queueItemId", itemId);
        json.put("fCntDown", counter).put("gatewayId", Reception.GATEWAY_EUI);
        putTxInfo(json, reception);
        return event("txack", json);
    }

    Event ack(String deduplicationId, String itemId, boolean acknowledged, int counter) {
        ObjectNode json = envelope().put("deduplicationId", deduplicationId).put("queueItemId", itemId);
        return event("ack", json.put("acknowledged", acknowledged).put("fCntDown", counter));
    }

    Event expired(Item item) {
        return log(
                "EXPIRED",
                "Device queue-item discarded because it has expired",
                Json.object().put("queue_item_id", item.id()));
    }

    Event tooLong(Item item) {
        ObjectNode context = Json.object()
                .put("max_payload_size", Integer.toString(Reception.MAX_DOWNLINK_BYTES))
                .put("item_size", Integer.toString(item.payload().length()))
                .put("queue_item_id", item.id());
        return log(
                "DOWNLINK_PAYLOAD_SIZE",
                "Device queue-item discarded because it exceeds the max. payload size",
                context);
    }

    Event gatewayFailed() {
        return log("DOWNLINK_GATEWAY", "TOO_LATE", Json.object());
    }

    private Event log(String code, String description, ObjectNode context) {
        ObjectNode json = envelope().put("level", "ERROR").put("code", code).put("description", description);
        json.set("context", context);
        return event("log", json);
    }

    private static void putTxInfo(ObjectNode json, Reception reception) {
        json.putObject("txInfo")
                .put("frequency", reception.frequencyHz())
                .putObject("modulation")
                .putObject("lora")
                .put("bandwidth", Reception.BANDWIDTH_HZ)
                .put("spreadingFactor", Reception.SPREADING_FACTOR)
                .put("codeRate", "CR_4_5");
    }

    private ObjectNode envelope() {
        ObjectNode json = Json.object().put("time", now());
        json.putObject("deviceInfo")
                .put("tenantId", application.tenantId())
                .put("tenantName", "ChirpStack")
                .put("applicationId", application.id())
                .put("applicationName", ChirpApplication.NAME)
                .put("deviceProfileId", application.deviceProfileId())
                .put("deviceProfileName", ChirpApplication.PROFILE_NAME)
                .put("deviceName", name)
                .put("devEui", devEui)
                .put("deviceClassEnabled", "CLASS_A")
                .putObject("tags");
        return json;
    }

    private Event event(String type, ObjectNode json) {
        return new Event(
                new Post(type, "event=" + type, Json.text(json)),
                "application/%s/device/%s/event/%s".formatted(application.id(), devEui, type));
    }

    private long uint32() {
        return Integer.toUnsignedLong(dice.nextInt());
    }

    private String now() {
        return timeline.now().toString().replace("Z", "+00:00");
    }
}
