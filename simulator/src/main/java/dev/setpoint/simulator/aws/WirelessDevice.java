package dev.setpoint.simulator.aws;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Uplink;
import dev.setpoint.simulator.server.DownlinkQueue.Item;
import dev.setpoint.simulator.server.Event;
import dev.setpoint.simulator.server.Publisher;
import dev.setpoint.simulator.server.QueueingDevice;
import dev.setpoint.simulator.server.Reception;
import dev.setpoint.simulator.server.World;
import dev.setpoint.simulator.time.Timeline;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The server's side of one device. Only its uplinks are published. */
final class WirelessDevice extends QueueingDevice {
    static final String DESTINATION = "SensorUplinks";
    private static final int MAX_ACK_CHECKS = 3;

    private final String id;
    private final Publisher publisher;
    private String devAddr = "";
    private String awaitedId = "";
    private int transmissions;
    private @Nullable Instant lastUplink;

    WirelessDevice(String devEui, String name, Timeline timeline, Publisher publisher, RandomGenerator dice) {
        super(devEui, name, timeline, dice);
        this.publisher = publisher;
        id = World.uuid(dice);
    }

    @Override
    public String address() {
        return id;
    }

    @Override
    public synchronized void join() {
        devAddr = newDevAddr();
    }

    @Override
    public synchronized Optional<Downlink> receive(Uplink uplink) {
        lastUplink = timeline.now();
        Optional<String> awaited = queue.head().map(Item::id).filter(awaitedId::equals);
        if (uplink.ack() || transmissions >= MAX_ACK_CHECKS) {
            awaited.ifPresent(queue::remove);
        }
        publisher.publish(event(uplink, awaited.filter(messageId -> uplink.ack())));
        return queue.skipTo(Item::fitsDataRate).map(this::transmit);
    }

    synchronized void delete(String messageId) {
        queue.remove(messageId);
    }

    synchronized ObjectNode describe() {
        ObjectNode json = Json.object()
                .put("Id", id)
                .put("Type", "LoRaWAN")
                .put("Name", name())
                .put("DestinationName", DESTINATION);
        if (lastUplink != null) {
            json.put("LastUplinkReceivedAt", lastUplink.toString());
        }
        json.putObject("LoRaWAN").put("DevEui", lowerCaseEui());
        return json;
    }

    private Downlink transmit(Item item) {
        transmissions = item.id().equals(awaitedId) ? transmissions + 1 : 1;
        awaitedId = item.id();
        if (!item.downlink().confirmed()) {
            queue.remove(item.id());
        }
        return item.downlink();
    }

    private Event event(Uplink uplink, Optional<String> ackedMessageId) {
        Reception reception = receptions.get();
        ObjectNode json = Json.object()
                .put("WirelessDeviceId", id)
                .put("PayloadData", uplink.frame().payload().base64());
        ObjectNode lorawan = json.putObject("WirelessMetadata")
                .putObject("LoRaWAN")
                .put("ADR", true)
                .put("Bandwidth", Reception.BANDWIDTH_HZ / 1000)
                .put("ClassB", false)
                .put("CodeRate", "4/5")
                .put("DataRate", Integer.toString(Reception.DATA_RATE))
                .put("DevAddr", devAddr)
                .put("DevEui", lowerCaseEui())
                .put("FCnt", uplink.counter())
                .put("FPort", uplink.frame().port())
                .put("Frequency", Integer.toString(reception.frequencyHz()))
                .put("MType", uplink.confirmed() ? "ConfirmedDataUp" : "UnconfirmedDataUp")
                .put("Modulation", "LORA")
                .put("SpreadingFactor", Reception.SPREADING_FACTOR)
                .put("Timestamp", timeline.now().truncatedTo(ChronoUnit.SECONDS).toString());
        lorawan.putArray("Gateways")
                .addObject()
                .put("GatewayEui", Reception.GATEWAY_EUI)
                .put("Rssi", reception.rssi())
                .put("Snr", reception.snr());
        ackedMessageId.ifPresent(messageId -> lorawan.put("AckedMessageId", messageId));
        return Event.withoutTopic("uplink", json);
    }
}
