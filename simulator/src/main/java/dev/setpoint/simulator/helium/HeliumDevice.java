package dev.setpoint.simulator.helium;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Payload;
import dev.setpoint.simulator.radio.Uplink;
import dev.setpoint.simulator.server.DownlinkQueue.Item;
import dev.setpoint.simulator.server.Event;
import dev.setpoint.simulator.server.Publisher;
import dev.setpoint.simulator.server.QueueingDevice;
import dev.setpoint.simulator.server.Reception;
import dev.setpoint.simulator.server.World;
import dev.setpoint.simulator.time.Timeline;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The server's side of one device. A downlink goes out once, and no event tells what became of it. */
final class HeliumDevice extends QueueingDevice {
    private static final String APP_EUI = "A840410000000100";
    private static final String HOTSPOT_ID = "11SimuLatedHotspot1111111111111111111111111111111111";

    private final String id;
    private final String downlinkUrl;
    private final Publisher publisher;
    private String devAddr = "";

    HeliumDevice(
            URI integrationUrl,
            String devEui,
            String name,
            Timeline timeline,
            Publisher publisher,
            RandomGenerator dice) {
        super(devEui, name, timeline, dice);
        this.publisher = publisher;
        id = World.uuid(dice);
        downlinkUrl = integrationUrl + "/" + id;
    }

    @Override
    public String address() {
        return id;
    }

    @Override
    public synchronized void join() {
        devAddr = newDevAddr().toUpperCase(Locale.ROOT);
        publisher.publish(
                Event.withoutTopic("join", envelope("join").put("fcnt", 0).put("port", 0)));
    }

    @Override
    public synchronized Optional<Downlink> receive(Uplink uplink) {
        Payload payload = uplink.frame().payload();
        ObjectNode json = envelope("uplink")
                .put("fcnt", uplink.counter())
                .put("port", uplink.frame().port())
                .put("payload", payload.base64())
                .put("payload_size", payload.length())
                .put("replay", false);
        publisher.publish(Event.withoutTopic("uplink", json));
        Optional<Item> next = queue.skipTo(Item::fitsDataRate);
        next.map(Item::id).ifPresent(queue::remove);
        return next.map(Item::downlink);
    }

    ObjectNode describe() {
        return Json.object().put("id", id).put("name", name()).put("dev_eui", devEui());
    }

    private ObjectNode envelope(String type) {
        long now = timeline.now().toEpochMilli();
        Reception reception = receptions.get();
        ObjectNode json = describe()
                .put("type", type)
                .put("uuid", World.uuid(dice))
                .put("app_eui", APP_EUI)
                .put("devaddr", devAddr)
                .put("reported_at", now)
                .put("downlink_url", downlinkUrl);
        json.putObject("metadata").putArray("labels");
        json.putArray("hotspots")
                .addObject()
                .put("id", HOTSPOT_ID)
                .put("name", "calm-simulated-heron")
                .put("reported_at", now)
                .put("frequency", reception.frequencyHz() / 1e6)
                .put("rssi", reception.rssi())
                .put("snr", reception.snr())
                .put("spreading", "SF" + Reception.SPREADING_FACTOR + "BW" + Reception.BANDWIDTH_HZ / 1000)
                .put("status", "success");
        return json;
    }
}
