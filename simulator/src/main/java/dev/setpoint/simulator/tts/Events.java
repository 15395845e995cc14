package dev.setpoint.simulator.tts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.chance.Mishap;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.http.Post;
import dev.setpoint.simulator.radio.Payload;
import dev.setpoint.simulator.radio.Uplink;
import dev.setpoint.simulator.server.Event;
import dev.setpoint.simulator.server.Reception;
import dev.setpoint.simulator.time.Timeline;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** Writes one device's events, stamped with the simulated time. The device's lock guards it. */
final class Events {
    private static final char[] CROCKFORD = "0123456789ABCDEFGHJKMNPQRSTVWXYZ".toCharArray();
    static final String JOIN_EUI = "A840410000000100";

    /** How a device is named on the server. */
    record DeviceIds(String applicationId, String deviceId, String devEui) {}

    private final DeviceIds ids;
    private final Timeline timeline;
    private final RandomGenerator dice;
    private final Mishap bareDownlinkEvents;
    private final Supplier<Reception> receptions;
    private String devAddr = "";
    private String sessionKeyId = "";

    Events(DeviceIds ids, Timeline timeline, RandomGenerator dice, Mishap bareDownlinkEvents) {
        this.ids = ids;
        this.timeline = timeline;
        this.dice = dice;
        this.bareDownlinkEvents = bareDownlinkEvents;
        receptions = Reception.series(dice);
    }

    /** Starts a session: the events that follow carry its address and key id. */
    Event joinAccept() {
        byte[] keyId = new byte[16];
        dice.nextBytes(keyId);
        sessionKeyId = Payload.of(keyId).base64();
        devAddr = HexFormat.of().withUpperCase().toHexDigits(0x260B_0000 | dice.nextInt(0x10000));
        ObjectNode join = Json.object().put("session_key_id", sessionKeyId).put("received_at", now());
        return event(TtsEventType.JOIN_ACCEPT, uplinkCorrelationIds(), join, false);
    }

    Event uplink(Uplink uplink, List<String> correlationIds) {
        String now = now();
        ObjectNode message = Json.object().put("session_key_id", sessionKeyId);
        Json.putUnlessZero(message, "f_port", uplink.frame().port());
        Json.putUnlessZero(message, "f_cnt", uplink.counter());
        Json.putUnlessEmpty(message, "frm_payload", uplink.frame().payload().base64());

        Reception heard = receptions.get();
        ObjectNode reception = message.putArray("rx_metadata").addObject();
        reception.putObject("gateway_ids").put("gateway_id", "simulated-gateway");
        reception.put("rssi", heard.rssi()).put("channel_rssi", heard.rssi());
        Json.putUnlessZero(reception, "snr", heard.snr());

        ObjectNode settings = message.putObject("settings");
        ObjectNode lora = settings.putObject("data_rate").putObject("lora");
        lora.put("bandwidth", Reception.BANDWIDTH_HZ)
                .put("spreading_factor", Reception.SPREADING_FACTOR)
                .put("coding_rate", "4/5");
        settings.put("frequency", Integer.toString(heard.frequencyHz()));
        message.put("received_at", now);
        if (uplink.confirmed()) {
            message.put("confirmed", true);
        }
        return event(TtsEventType.UPLINK_MESSAGE, correlationIds, message, false);
    }

    Event downlink(TtsEventType type, TtsDownlink downlink, List<String> moreCorrelationIds) {
        List<String> correlationIds =
                downlink.correlatedWith(moreCorrelationIds).correlationIds();
        return event(type, correlationIds, describe(downlink), bareDownlinkEvents.strikes(dice));
    }

    Event failed(TtsDownlink downlink, TtsError error) {
        ObjectNode failure = Json.object();
        failure.set("downlink", describe(downlink));
        failure.set("error", error.details());
        return event(
                TtsEventType.DOWNLINK_FAILED, downlink.correlationIds(), failure, bareDownlinkEvents.strikes(dice));
    }

    ObjectNode describe(TtsDownlink downlink) {
        return DownlinkJson.write(downlink, sessionKeyId);
    }

    List<String> uplinkCorrelationIds() {
        return List.of("as:up:" + ulid(), "gs:uplink:" + ulid());
    }

    List<String> downlinkCorrelationIds() {
        return List.of("as:downlink:" + ulid());
    }

    private Event event(TtsEventType type, List<String> correlationIds, ObjectNode content, boolean bare) {
        ObjectNode json = Json.object();
        ObjectNode device = json.putObject("end_device_ids").put("device_id", ids.deviceId());
        device.putObject("application_ids").put("application_id", ids.applicationId());
        Json.putUnlessEmpty(json, "correlation_ids", correlationIds);
        if (!bare) {
            device.put("dev_eui", ids.devEui()).put("join_eui", JOIN_EUI);
            Json.putUnlessEmpty(device, "dev_addr", devAddr);
            json.put("received_at", now());
        }
        json.set(type.member(), content);
        String topic = "v3/" + ids.applicationId() + "@ttn/devices/" + ids.deviceId() + "/" + type.topicEnding();
        return new Event(new Post(type.member(), "", Json.text(json)), topic);
    }

    private String now() {
        return timeline.now().toString();
    }

    /** Ten characters of time and sixteen of chance. */
    private String ulid() {
        char[] text = new char[26];
        writeBase32(timeline.now().toEpochMilli(), text, 0, 10);
        writeBase32(dice.nextLong(), text, 10, 18);
        writeBase32(dice.nextLong(), text, 18, 26);
        return new String(text);
    }

    private static void writeBase32(long value, char[] text, int from, int to) {
        for (int i = from; i < to; i++) {
            text[i] = CROCKFORD[(int) (value >>> (5 * (to - 1 - i))) & 31];
        }
    }
}
