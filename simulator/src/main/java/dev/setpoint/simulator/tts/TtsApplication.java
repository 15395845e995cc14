package dev.setpoint.simulator.tts;

import dev.setpoint.simulator.chance.Dice;
import dev.setpoint.simulator.http.Outbox;
import dev.setpoint.simulator.http.Webhook;
import dev.setpoint.simulator.radio.Network;
import dev.setpoint.simulator.radio.Payload;
import dev.setpoint.simulator.time.Timeline;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** An application on the stand-in: an API key, a webhook, devices and their downlink queues. Thread-safe. */
public final class TtsApplication implements Network {
    private static final Pattern ID = Pattern.compile("[a-z0-9](?:-?[a-z0-9]){2,}");
    private static final int MAX_ID_LENGTH = 36;

    private final String id;
    private final String apiKey;
    private final Timeline timeline;
    private final Outbox outbox;
    private final long seed;
    private final SplittableRandom pushDice;
    private final Webhook webhook = new Webhook();
    private final TtsFaults faults = new TtsFaults();
    private final RateLimiter rateLimiter = new RateLimiter();
    private final Map<String, TtsDevice> devices = new ConcurrentHashMap<>();
    private final Set<String> euis = new HashSet<>();

    TtsApplication(String id, String apiKey, Timeline timeline, Outbox outbox, long seed) {
        this.id = requireId("An application id", id);
        this.apiKey = apiKey;
        this.timeline = timeline;
        this.outbox = outbox;
        this.seed = seed;
        pushDice = Dice.of(seed, "application " + id);
    }

    public String id() {
        return id;
    }

    /** Callers of the API send {@code Authorization: Bearer} and this. */
    public String apiKey() {
        return apiKey;
    }

    /** Gets every kind of event, at one URL. */
    public Webhook webhook() {
        return webhook;
    }

    public TtsFaults faults() {
        return faults;
    }

    /** What the API lists: the downlinks that wait, without the one in flight. */
    public List<TtsDownlink> queue(String deviceId) {
        return device(deviceId).queue();
    }

    /** The confirmed downlink that was sent and awaits the next uplink. */
    public Optional<TtsDownlink> inFlight(String deviceId) {
        return device(deviceId).inFlight();
    }

    /** Every downlink that a push or replace ever queued for the device. */
    public List<TtsDownlink> accepted(String deviceId) {
        return device(deviceId).accepted();
    }

    /** Every transmission to the device, heard or not, with the server's retries. */
    public List<TtsDownlink> transmitted(String deviceId) {
        return device(deviceId).transmitted();
    }

    /** Queues a downlink as the console or other software would, with no correlation id but the server's. */
    public void pushFromOtherSoftware(String deviceId, int port, String hex, boolean confirmed) {
        TtsDownlink downlink = new TtsDownlink(
                port, Payload.ofHex(hex), confirmed, TtsDownlink.DEFAULT_PRIORITY, List.of(), 0, confirmed ? 1 : 0, 0);
        device(deviceId).submit(TtsDevice.Operation.PUSH, List.of(downlink), faults.queueCapacity);
    }

    /** Empties the queue as other software might. No event tells of it. */
    public void flushFromOtherSoftware(String deviceId) {
        device(deviceId).submit(TtsDevice.Operation.REPLACE, List.of(), faults.queueCapacity);
    }

    @Override
    public synchronized Endpoint register(String devEui, String deviceId) {
        if (devices.containsKey(requireId("A device id", deviceId)) || !euis.add(devEui)) {
            throw new IllegalArgumentException("%s already has the device %s or %s".formatted(id, deviceId, devEui));
        }
        SplittableRandom dice = Dice.of(seed, "server " + id + " " + devEui);
        Events events = new Events(
                new Events.DeviceIds(id, deviceId, devEui), timeline, dice.split(), faults.bareDownlinkEvents());
        Publisher publisher = new Publisher(webhook, outbox, faults, timeline, dice.split());
        TtsDevice device = new TtsDevice(events, publisher, faults, timeline, dice);
        devices.put(deviceId, device);
        return device;
    }

    TtsDevice device(String deviceId) {
        TtsDevice device = devices.get(deviceId);
        if (device == null) {
            throw TtsError.unknownDevice(id, deviceId).refusal();
        }
        return device;
    }

    RateLimiter.Verdict admitPush() {
        return rateLimiter.admit(timeline.now(), faults.pushesPerMinute);
    }

    synchronized Optional<PushFault> nextPushFault() {
        return Arrays.stream(PushFault.values())
                .filter(fault -> faults.push(fault).strikes(pushDice))
                .findFirst();
    }

    private static String requireId(String what, String id) {
        if (id.length() > MAX_ID_LENGTH || !ID.matcher(id).matches()) {
            throw new IllegalArgumentException(
                    what + " is 3 to 36 lower-case letters, digits and single inner hyphens, not " + id);
        }
        return id;
    }
}
