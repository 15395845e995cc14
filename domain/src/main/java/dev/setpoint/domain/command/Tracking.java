package dev.setpoint.domain.command;

import dev.setpoint.domain.network.NetworkEvent;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a downlink is followed on a server that tells less than it might.
 *
 * @param ticket the server's own id for it
 * @param early news of unknown tickets that came before the server had named this one
 * @param blind whether the server reports nothing about downlinks
 * @param rejoined whether the device joined while it waited, which can wipe a queue
 * @param passedOver how often it was still first in the queue after the device had listened
 * @param sign what the device showed that would end an action, if the downlink turns out to have left the queue
 */
public record Tracking(
        @Nullable String ticket,
        List<Early> early,
        boolean blind,
        boolean rejoined,
        int passedOver,
        @Nullable String sign) {
    public static final Tracking NONE = new Tracking(null, List.of(), false, false, 0, null);

    private static final int MAX_EARLY = 10;

    public Tracking {
        early = List.copyOf(early);
    }

    /** An event that beat the answer to the push. */
    public record Early(String ticket, NetworkEvent.Fate fate, Instant at, String detail) {}

    public Tracking named(String id) {
        return new Tracking(id, early, blind, rejoined, passedOver, sign);
    }

    public boolean hasRoomForEarly() {
        return early.size() < MAX_EARLY;
    }

    public Tracking keeping(Early news) {
        return new Tracking(
                ticket, Stream.concat(early.stream(), Stream.of(news)).toList(), blind, rejoined, passedOver, sign);
    }

    public Tracking withoutEarly() {
        return new Tracking(ticket, List.of(), blind, rejoined, passedOver, sign);
    }

    public Tracking asBlind() {
        return new Tracking(ticket, early, true, rejoined, passedOver, sign);
    }

    public Tracking rejoined(boolean since) {
        return new Tracking(ticket, early, blind, since, passedOver, sign);
    }

    public Tracking passedOverAgain() {
        return new Tracking(ticket, early, blind, rejoined, passedOver + 1, sign);
    }

    public Tracking showing(@Nullable String shown) {
        return new Tracking(ticket, early, blind, rejoined, passedOver, shown);
    }
}
