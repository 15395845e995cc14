package dev.setpoint.simulator.tts;

import dev.setpoint.simulator.chance.Mishap;
import dev.setpoint.simulator.server.CommonFaults;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * What goes wrong in one application; at first nothing does. It can be changed at any time, from any thread.
 *
 * <pre>{@code
 * faults.eventLoss().withProbability(0.05);
 * faults.eventLoss(TtsEventType.DOWNLINK_SENT).always();
 * faults.push(PushFault.DROPPED_AFTER_QUEUEING).next(1);
 * }</pre>
 */
public final class TtsFaults extends CommonFaults {
    private final Map<TtsEventType, Mishap> eventLossByType = mishaps(TtsEventType.class);
    private final Mishap ackAfterUplink = new Mishap();
    private final Mishap bareDownlinkEvents = new Mishap();
    private final Mishap gatewayFailure = new Mishap();
    private final Map<PushFault, Mishap> pushFaults = mishaps(PushFault.class);

    volatile int pushesPerMinute = Integer.MAX_VALUE;
    volatile int queueCapacity = 10_000;

    TtsFaults() {
        pushFaults.put(PushFault.RATE_LIMITED, rateLimited());
        pushFaults.put(PushFault.DROPPED_AFTER_QUEUEING, failsAfterQueueing());
    }

    /** An event of this kind is never posted. Some gateways never cause a {@code downlink_sent}. */
    public Mishap eventLoss(TtsEventType type) {
        return Objects.requireNonNull(eventLossByType.get(type));
    }

    /** An ack or nack is posted after the uplink that decided it, and not before. */
    public Mishap ackAfterUplink() {
        return ackAfterUplink;
    }

    /** A downlink event lacks {@code received_at}, and names the device only by its two ids. */
    public Mishap bareDownlinkEvents() {
        return bareDownlinkEvents;
    }

    /** The gateway cannot transmit: the downlink is dropped, with a failure named {@code transmission}. */
    public Mishap gatewayFailure() {
        return gatewayFailure;
    }

    /** A push or replace goes wrong in this way. */
    public Mishap push(PushFault fault) {
        return Objects.requireNonNull(pushFaults.get(fault));
    }

    /** Limits pushes and replaces for the whole application, per simulated minute. Default: no limit. */
    public void rateLimit(int perMinute) {
        pushesPerMinute = notNegative(perMinute);
    }

    /** How many downlinks a device's queue holds. Default: 10,000. */
    public void queueCapacity(int downlinks) {
        queueCapacity = notNegative(downlinks);
    }

    @Override
    protected boolean losesEvent(String kind, RandomGenerator dice) {
        return eventLoss(TtsEventType.valueOf(kind.toUpperCase(Locale.ROOT))).strikes(dice)
                || super.losesEvent(kind, dice);
    }

    void runBeforePushReply() {
        pushQueued();
    }

    private static int notNegative(int limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("A limit must not be negative: " + limit);
        }
        return limit;
    }

    private static <K extends Enum<K>> Map<K, Mishap> mishaps(Class<K> kinds) {
        Map<K, Mishap> mishaps = new EnumMap<>(kinds);
        EnumSet.allOf(kinds).forEach(kind -> mishaps.put(kind, new Mishap()));
        return mishaps;
    }
}
