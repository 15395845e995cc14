package dev.setpoint.simulator.chirpstack;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Uplink;
import dev.setpoint.simulator.server.DownlinkQueue.Item;
import dev.setpoint.simulator.server.Publisher;
import dev.setpoint.simulator.server.QueueingDevice;
import dev.setpoint.simulator.server.Reception;
import dev.setpoint.simulator.server.World;
import dev.setpoint.simulator.time.Timeline;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The server's side of one device. A confirmed item stays at the head of the queue while it is pending. */
final class ChirpDevice extends QueueingDevice {
    private static final Duration RX1_DELAY = Duration.ofSeconds(1);

    private final ChirpApplication application;
    private final ChirpEvents events;
    private final Publisher publisher;
    private String devAddr = "";
    private String pendingId = "";
    private int pendingCounter;
    private int nextCounter;
    private @Nullable Instant lastSeen;
    private @Nullable String nwkKey;

    ChirpDevice(
            ChirpApplication application,
            String devEui,
            String name,
            Timeline timeline,
            Publisher publisher,
            RandomGenerator dice) {
        super(devEui, name, timeline, dice);
        this.application = application;
        this.publisher = publisher;
        events = new ChirpEvents(application, devEui.toLowerCase(Locale.ROOT), name, timeline, dice);
    }

    @Override
    public String address() {
        return lowerCaseEui();
    }

    @Override
    public synchronized void join() {
        devAddr = newDevAddr();
        nextCounter = 0;
        if (application.flushesOnJoin) {
            flush();
        }
        publisher.publish(events.join(devAddr));
    }

    @Override
    public synchronized Optional<Downlink> receive(Uplink uplink) {
        lastSeen = timeline.now();
        String deduplicationId = World.uuid(dice);
        Reception reception = receptions.get();
        queue.head().filter(this::isPending).ifPresent(item -> {
            queue.remove(item.id());
            publisher.publish(events.ack(deduplicationId, item.id(), uplink.ack(), pendingCounter));
        });
        publisher.publish(events.up(deduplicationId, devAddr, uplink, reception));
        return queue.skipTo(this::checkSendable).flatMap(item -> transmit(item, reception));
    }

    /** Replacing spares the pending item, as it does from 4.18. */
    synchronized String enqueue(Downlink downlink, Optional<Instant> expiresAt, boolean replace) {
        queue.removeIf(item -> replace && !isPending(item));
        return queue.add(downlink, expiresAt);
    }

    synchronized List<ObjectNode> describeQueue() {
        return items().stream().map(this::describe).toList();
    }

    synchronized ObjectNode describe() {
        ObjectNode json =
                Json.object().put("devEui", address()).put("name", name()).put("description", "");
        json.put("lastSeenAt", lastSeen == null ? null : lastSeen.toString());
        json.put("deviceProfileId", application.deviceProfileId())
                .put("deviceProfileName", ChirpApplication.PROFILE_NAME);
        json.putObject("tags");
        return json;
    }

    synchronized Optional<String> nwkKey() {
        return Optional.ofNullable(nwkKey);
    }

    synchronized void createKeys(String key) {
        if (nwkKey != null) {
            throw Status.duplicate();
        }
        nwkKey = key;
    }

    private ObjectNode describe(Item item) {
        return Json.object()
                .put("id", item.id())
                .put("devEui", address())
                .put("confirmed", item.downlink().confirmed())
                .put("fPort", item.downlink().frame().port())
                .put("data", item.payload().base64())
                .put("isPending", isPending(item))
                .put("fCntDown", isPending(item) ? pendingCounter : 0)
                .put("expiresAt", item.expiresAt().map(Instant::toString).orElse(null));
    }

    private boolean isPending(Item item) {
        return item.id().equals(pendingId);
    }

    /** Logs why not. */
    private boolean checkSendable(Item item) {
        if (item.expiresAt().filter(timeline.now()::isAfter).isPresent()) {
            publisher.publish(events.expired(item));
            return false;
        }
        if (!item.fitsDataRate()) {
            publisher.publish(events.tooLong(item));
        }
        return item.fitsDataRate();
    }

    private Optional<Downlink> transmit(Item item, Reception reception) {
        if (application.gatewayFailure().strikes(dice)) {
            publisher.publish(events.gatewayFailed());
            return Optional.empty();
        }
        if (!application.noTransmitAck().strikes(dice)) {
            int counter = nextCounter++;
            if (item.downlink().confirmed()) {
                pendingId = item.id();
                pendingCounter = counter;
            } else {
                queue.remove(item.id());
            }
            timeline.schedule(RX1_DELAY, () -> reportSent(item, counter, reception));
        }
        return Optional.of(item.downlink());
    }

    private synchronized void reportSent(Item item, int counter, Reception reception) {
        publisher.publish(events.txack(item.id(), counter, reception));
    }
}
