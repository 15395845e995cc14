package dev.setpoint.simulator.tts;

import dev.setpoint.simulator.http.Outbox;
import dev.setpoint.simulator.http.Webhook;
import dev.setpoint.simulator.time.Timeline;
import dev.setpoint.simulator.tts.Events.Event;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/** Takes one device's events to the webhook, losing, doubling and delaying some. Thread-safe. */
final class Publisher {
    private static final int MIN_DELAY_SECONDS = 60;
    private static final int MAX_DELAY_SECONDS = 45 * 60;

    private final Webhook webhook;
    private final Outbox.Lane lane;
    private final TtsFaults faults;
    private final Timeline timeline;
    private final RandomGenerator dice;

    Publisher(Webhook webhook, Outbox outbox, TtsFaults faults, Timeline timeline, RandomGenerator dice) {
        this.webhook = webhook;
        this.lane = outbox.openLane(webhook);
        this.faults = faults;
        this.timeline = timeline;
        this.dice = dice;
    }

    /** Never blocks. */
    void publish(Event event) {
        copiesDueNow(event).forEach(lane::add);
    }

    /**
     * Returns once the webhook has answered, so the caller must hold no lock. It bypasses the device's lane: a receiver
     * that pushes while it handles an event would otherwise wait for itself.
     */
    void publishAndWait(Event event) {
        copiesDueNow(event).forEach(webhook::post);
    }

    private synchronized List<String> copiesDueNow(Event event) {
        if (faults.eventLoss(event.type()).strikes(dice) || faults.eventLoss().strikes(dice)) {
            return List.of();
        }
        List<String> copies = Collections.nCopies(faults.eventDoubling().strikes(dice) ? 2 : 1, event.json());
        if (faults.eventDelay().strikes(dice)) {
            Duration delay = Duration.ofSeconds(dice.nextInt(MIN_DELAY_SECONDS, MAX_DELAY_SECONDS + 1));
            timeline.schedule(delay, () -> copies.forEach(lane::add));
            return List.of();
        }
        return copies;
    }
}
