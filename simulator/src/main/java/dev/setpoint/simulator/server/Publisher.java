package dev.setpoint.simulator.server;

import dev.setpoint.simulator.http.Outbox;
import dev.setpoint.simulator.time.Timeline;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** Takes one device's events to their receivers, losing, doubling and delaying some. Thread-safe. */
public final class Publisher {
    private static final int MIN_DELAY_SECONDS = 60;
    private static final int MAX_DELAY_SECONDS = 45 * 60;

    private final Consumer<Event> receivers;
    private final Outbox.Lane lane;
    private final CommonFaults faults;
    private final Timeline timeline;
    private final RandomGenerator dice;

    Publisher(
            Consumer<Event> receivers, Outbox.Lane lane, CommonFaults faults, Timeline timeline, RandomGenerator dice) {
        this.receivers = receivers;
        this.lane = lane;
        this.faults = faults;
        this.timeline = timeline;
        this.dice = dice;
    }

    /** Never blocks. */
    public void publish(Event event) {
        copiesDueNow(event).forEach(this::deliverInBackground);
    }

    /**
     * Returns once the webhook has answered, so the caller must hold no lock. It bypasses the device's lane: a receiver
     * that pushes while it handles an event would otherwise wait for itself.
     */
    public void publishAndWait(Event event) {
        copiesDueNow(event).forEach(receivers);
    }

    private void deliverInBackground(Event event) {
        lane.run(() -> receivers.accept(event));
    }

    private synchronized List<Event> copiesDueNow(Event event) {
        if (faults.losesEvent(event.post().kind(), dice)) {
            return List.of();
        }
        List<Event> copies = Collections.nCopies(faults.eventDoubling().strikes(dice) ? 2 : 1, event);
        if (faults.eventDelay().strikes(dice)) {
            Duration delay = Duration.ofSeconds(dice.nextInt(MIN_DELAY_SECONDS, MAX_DELAY_SECONDS + 1));
            timeline.schedule(delay, () -> copies.forEach(this::deliverInBackground));
            return List.of();
        }
        return copies;
    }
}
