package dev.setpoint.simulator.server;

import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Payload;
import dev.setpoint.simulator.time.Timeline;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/** One device's waiting downlinks, oldest first, and all that it was ever given. The device's lock guards it. */
public final class DownlinkQueue {

    /** A waiting downlink, under the server's id for it. */
    public record Item(String id, Downlink downlink, Instant queuedAt, Optional<Instant> expiresAt) {
        public Payload payload() {
            return downlink.frame().payload();
        }

        public boolean fitsDataRate() {
            return payload().length() <= Reception.MAX_DOWNLINK_BYTES;
        }
    }

    private final Deque<Item> items = new ArrayDeque<>();
    private final List<String> acceptedHex = new ArrayList<>();
    private final Timeline timeline;
    private final RandomGenerator dice;

    public DownlinkQueue(Timeline timeline, RandomGenerator dice) {
        this.timeline = timeline;
        this.dice = dice;
    }

    /** Returns the new item's id. */
    public String add(Downlink downlink, Optional<Instant> expiresAt) {
        Item item = new Item(World.uuid(dice), downlink, timeline.now(), expiresAt);
        items.add(item);
        acceptedHex.add(item.payload().hex());
        return item.id();
    }

    public Optional<Item> head() {
        return Optional.ofNullable(items.peek());
    }

    /** Discards items from the front until one passes the test, and returns that one, which stays queued. */
    public Optional<Item> skipTo(Predicate<Item> sendable) {
        while (!items.isEmpty() && !sendable.test(items.element())) {
            items.remove();
        }
        return head();
    }

    public void remove(String id) {
        removeIf(item -> item.id().equals(id));
    }

    public void removeIf(Predicate<Item> unwanted) {
        items.removeIf(unwanted);
    }

    public List<Item> items() {
        return List.copyOf(items);
    }

    List<String> acceptedHex() {
        return List.copyOf(acceptedHex);
    }
}
