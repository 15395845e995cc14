package dev.setpoint.simulator.server;

import dev.setpoint.simulator.http.Response;
import dev.setpoint.simulator.http.Webhook;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Payload;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** The part of an application that is the same on every server. */
public abstract class BaseApplication<D extends ServerDevice, F extends CommonFaults> implements Application {
    protected final World world;
    protected final Devices<D> devices = new Devices<>(this::newDevice);
    private final URI url;
    private final String id;
    private final String apiKey;
    private final F faults;
    private final Webhook webhook = new Webhook();
    private final List<BiConsumer<String, String>> sinks = new CopyOnWriteArrayList<>();
    private final SplittableRandom dice;

    protected BaseApplication(World world, URI url, String id, String apiKey, F faults) {
        this.world = world;
        this.url = url;
        this.id = id;
        this.apiKey = apiKey;
        this.faults = faults;
        dice = world.dice("application " + id);
    }

    /** The DevEUI is in upper case. */
    protected abstract D newDevice(String devEui, String name);

    @Override
    public URI url() {
        return url;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String apiKey() {
        return apiKey;
    }

    @Override
    public Webhook webhook() {
        return webhook;
    }

    @Override
    public F faults() {
        return faults;
    }

    @Override
    public List<String> accepted(CharSequence devEui) {
        return require(devEui.toString()).acceptedHex();
    }

    @Override
    public List<String> queued(String devEui) {
        return require(devEui).queuedHex();
    }

    @Override
    public void queueFromOtherSoftware(String devEui, int port, String hex) {
        require(devEui).queueUnconfirmed(new Frame(port, Payload.ofHex(hex)));
    }

    @Override
    public void flush(String devEui) {
        require(devEui).flush();
    }

    @Override
    public void publishTo(BiConsumer<String, String> topicAndJson) {
        if (!speaksMqtt()) {
            throw new UnsupportedOperationException(getClass().getSimpleName() + " has no MQTT topics");
        }
        sinks.add(topicAndJson);
    }

    @Override
    public Endpoint register(String devEui, String deviceId) {
        return devices.connectRadio(devEui.toUpperCase(Locale.ROOT), deviceId)
                .orElseThrow(() -> new IllegalArgumentException(
                        "%s already has the device %s or %s".formatted(id, deviceId, devEui)));
    }

    protected boolean speaksMqtt() {
        return false;
    }

    protected final Publisher newPublisher(RandomGenerator deviceDice) {
        return new Publisher(this::deliver, world.outbox().openLane(), faults, world.timeline(), deviceDice);
    }

    /** Dice for one call of the API, since calls run in parallel. */
    protected final synchronized RandomGenerator callDice() {
        return dice.split();
    }

    /** Queues a downlink, unless a fault ends the call with one of the server's own two errors. */
    protected final <T> T pushWithFaults(Response throttled, RuntimeException failure, Supplier<T> queueing) {
        CommonFaults common = faults;
        return common.push(callDice(), throttled, failure, queueing);
    }

    private void deliver(Event event) {
        webhook.post(event.post());
        sinks.forEach(sink -> sink.accept(event.topic(), event.post().json()));
    }

    private D require(String devEui) {
        return devices.withEui(devEui).orElseThrow(() -> new IllegalArgumentException(id + " has no device " + devEui));
    }
}
