package dev.setpoint.simulator.tts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.simulator.chance.Mishap;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Payload;
import dev.setpoint.simulator.server.BaseApplication;
import dev.setpoint.simulator.server.Devices;
import dev.setpoint.simulator.server.World;
import java.net.URI;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** An application on the stand-in: API keys, webhooks, devices and their downlink queues. Thread-safe. */
public final class TtsApplication extends BaseApplication<RegisteredDevice, TtsFaults> {
    final Webhooks webhooks;
    private final RateLimiter rateLimiter = new RateLimiter();
    private final Map<String, Set<Right>> rightsByKey = new ConcurrentHashMap<>();
    private final Mishap registrationFailure = new Mishap();
    private volatile @Nullable String otherCluster;

    TtsApplication(World world, URI url, String id, String apiKey) {
        super(world, url, Ids.require("An application id", id), apiKey, new TtsFaults());
        webhooks = new Webhooks(id, webhook(), world.timeline());
        rightsByKey.put(apiKey, EnumSet.allOf(Right.class));
    }

    /** Makes a key with only these rights, named without {@code RIGHT_APPLICATION_}. {@link #apiKey} has all. */
    public synchronized String keyWith(String... rights) {
        Set<Right> granted = EnumSet.noneOf(Right.class);
        Arrays.stream(rights).map(Right::valueOf).forEach(granted::add);
        String key = "NNSXS.LIMITED" + rightsByKey.size() + "." + id();
        rightsByKey.put(key, granted);
        return key;
    }

    /** Sorted. Pointing {@link #webhook} somewhere by hand adds none. */
    public List<String> webhookIds() {
        return webhooks.ids();
    }

    /** It is listed, and never called. */
    public void addWebhookFromOtherSoftware(String id) {
        webhooks.addForeign(Ids.require("A webhook id", id));
    }

    /** Marks it unhealthy. Its events are thrown away until a PUT resets its {@code health_status}. */
    public void disableWebhook(String id) {
        webhooks.disable(id);
    }

    /** Adds devices that never join. */
    public void addIdleDevices(int count) {
        devices.addIdle(count);
    }

    /** The registry names this host as their network server, and the downlink routes here no longer know them. */
    public void moveDevicesToCluster(String host) {
        otherCluster = host;
    }

    /** As the Join Server received it. */
    public Optional<String> appKeyOf(String devEui) {
        return devices.withEui(devEui).flatMap(device -> device.registration().appKey());
    }

    /** The Network Server answers a registration with 400. */
    public Mishap registrationFailure() {
        return registrationFailure;
    }

    /** Whether any of the four registries holds the device, so also after a registration that stopped halfway. */
    public boolean isRegistered(String devEui) {
        return devices.withEui(devEui).isPresent();
    }

    /** Whether all four registries hold the device. */
    public boolean isFullyRegistered(String devEui) {
        return devices.withEui(devEui).filter(RegisteredDevice::isServed).isPresent();
    }

    /** What the API lists: the downlinks that wait, without the one in flight. */
    public List<TtsDownlink> queue(String deviceId) {
        return device(deviceId).traffic().queue();
    }

    /** The confirmed downlink that was sent and awaits the next uplink. */
    public Optional<TtsDownlink> inFlight(String deviceId) {
        return device(deviceId).traffic().inFlight();
    }

    /** Every downlink that a push or replace ever queued for the device. */
    public List<TtsDownlink> accepted(String deviceId) {
        return device(deviceId).traffic().accepted();
    }

    /** Every transmission to the device, heard or not, with the server's retries. */
    public List<TtsDownlink> transmitted(String deviceId) {
        return device(deviceId).traffic().transmitted();
    }

    /** Queues a downlink as the console or other software would, with no correlation id but the server's. */
    public void pushFromOtherSoftware(String deviceId, int port, String hex, boolean confirmed) {
        device(deviceId).pushUncorrelated(new Frame(port, Payload.ofHex(hex)), confirmed);
    }

    /** Empties the queue as other software might. No event tells of it. */
    public void flushFromOtherSoftware(String deviceId) {
        device(deviceId).flush();
    }

    @Override
    protected boolean speaksMqtt() {
        return true;
    }

    @Override
    protected RegisteredDevice newDevice(String devEui, String deviceId) {
        Events.DeviceIds ids = new Events.DeviceIds(id(), Ids.require("A device id", deviceId), devEui);
        return withTraffic(Registration.complete(ids, url().getHost(), world.now()));
    }

    /** A device that only the Identity Server knows so far. */
    RegisteredDevice newIdentity(String deviceId, String devEui, JsonNode identity) {
        return withTraffic(new Registration(
                new Events.DeviceIds(id(), deviceId, devEui),
                identity,
                world.now(),
                Set.of(Registration.Registry.IDENTITY)));
    }

    Devices<RegisteredDevice> devices() {
        return devices;
    }

    TtsDevice deviceOnThisCluster(String deviceId) {
        RegisteredDevice device = device(deviceId);
        if (otherCluster != null || !device.registration().isIn(Registration.Registry.APPLICATION)) {
            throw TtsError.unknownDevice(id(), deviceId).refusal();
        }
        return device.traffic();
    }

    Optional<String> otherCluster() {
        return Optional.ofNullable(otherCluster);
    }

    /** Empty if the key is not one of this application's. */
    Optional<Set<Right>> rightsOf(String key) {
        return Optional.ofNullable(rightsByKey.get(key));
    }

    RateLimiter.Verdict admitPush() {
        return rateLimiter.admit(world.now(), faults().pushesPerMinute);
    }

    Optional<PushFault> nextPushFault() {
        RandomGenerator dice = callDice();
        return Arrays.stream(PushFault.values())
                .filter(fault -> faults().push(fault).strikes(dice))
                .findFirst();
    }

    boolean failsBeforeQueueing() {
        return faults().failsBeforeQueueing().strikes(callDice());
    }

    boolean failsRegistration() {
        return registrationFailure.strikes(callDice());
    }

    private RegisteredDevice device(String deviceId) {
        return devices.withAddress(deviceId)
                .orElseThrow(() -> TtsError.unknownDevice(id(), deviceId).refusal());
    }

    private RegisteredDevice withTraffic(Registration registration) {
        SplittableRandom dice = world.dice("server " + id() + " " + registration.ids.devEui());
        Events events = new Events(registration.ids, world.timeline(), dice.split(), faults().bareDownlinkEvents());
        TtsDevice traffic = new TtsDevice(events, newPublisher(dice.split()), faults(), world.timeline(), dice);
        return new RegisteredDevice(registration, traffic, faults());
    }
}
