package dev.setpoint.simulator.tts;

import static dev.setpoint.simulator.tts.TtsEventType.DOWNLINK_ACK;
import static dev.setpoint.simulator.tts.TtsEventType.DOWNLINK_NACK;
import static dev.setpoint.simulator.tts.TtsEventType.DOWNLINK_QUEUED;
import static dev.setpoint.simulator.tts.TtsEventType.DOWNLINK_SENT;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Network;
import dev.setpoint.simulator.radio.Uplink;
import dev.setpoint.simulator.server.Event;
import dev.setpoint.simulator.server.Publisher;
import dev.setpoint.simulator.server.Reception;
import dev.setpoint.simulator.time.Timeline;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The server's side of one device: its session, its downlink queue, and the downlink that awaits an ACK. */
final class TtsDevice implements Network.Endpoint {
    private static final Duration RX1_DELAY = Duration.ofSeconds(1);
    private static final int MAX_BYTES_IN_BAND = 242;

    enum Operation {
        PUSH,
        REPLACE
    }

    private final Events events;
    private final Publisher publisher;
    private final TtsFaults faults;
    private final Timeline timeline;
    private final RandomGenerator dice;
    private final Deque<TtsDownlink> queue = new ArrayDeque<>();
    private final List<TtsDownlink> accepted = new ArrayList<>();
    private final List<TtsDownlink> transmitted = new ArrayList<>();
    private @Nullable TtsDownlink inFlight;
    private @Nullable Instant lastSeen;
    private boolean hasSession;
    private int lastCounter;

    TtsDevice(Events events, Publisher publisher, TtsFaults faults, Timeline timeline, RandomGenerator dice) {
        this.events = events;
        this.publisher = publisher;
        this.faults = faults;
        this.timeline = timeline;
        this.dice = dice;
    }

    /** The queue is renumbered for the new session. A downlink in flight is nacked by the next uplink. */
    @Override
    public synchronized void join() {
        hasSession = true;
        lastCounter = 0;
        List<TtsDownlink> kept = List.copyOf(queue);
        queue.clear();
        kept.forEach(this::append);
        publisher.publish(events.joinAccept());
    }

    @Override
    public synchronized Optional<Downlink> receive(Uplink uplink) {
        lastSeen = timeline.now();
        List<String> correlationIds = events.uplinkCorrelationIds();
        List<Event> news = settleInFlight(uplink.ack(), correlationIds);
        boolean uplinkFirst = !news.isEmpty() && faults.ackAfterUplink().strikes(dice);
        news.add(uplinkFirst ? 0 : news.size(), events.uplink(uplink, correlationIds));
        news.forEach(publisher::publish);
        return transmitNext(correlationIds);
    }

    /** Queues the downlinks or refuses them all, and returns once the events that say so have been answered. */
    void submit(Operation operation, List<TtsDownlink> downlinks, int capacity) {
        List<Event> news = new ArrayList<>();
        Optional<TtsError> error = enqueue(operation, downlinks, capacity, news);
        news.forEach(publisher::publishAndWait);
        if (error.isPresent()) {
            throw error.get().refusal();
        }
    }

    synchronized Optional<Instant> lastSeen() {
        return Optional.ofNullable(lastSeen);
    }

    synchronized List<TtsDownlink> queue() {
        return List.copyOf(queue);
    }

    synchronized List<ObjectNode> describeQueue() {
        return queue.stream().map(events::describe).toList();
    }

    synchronized Optional<TtsDownlink> inFlight() {
        return Optional.ofNullable(inFlight);
    }

    synchronized List<TtsDownlink> accepted() {
        return List.copyOf(accepted);
    }

    synchronized List<TtsDownlink> transmitted() {
        return List.copyOf(transmitted);
    }

    private synchronized Optional<TtsError> enqueue(
            Operation operation, List<TtsDownlink> requested, int capacity, List<Event> news) {
        List<String> callIds = events.downlinkCorrelationIds();
        List<TtsDownlink> downlinks =
                requested.stream().map(each -> each.correlatedWith(callIds)).toList();
        Optional<TtsError> error = objection(downlinks, capacity - (operation == Operation.PUSH ? queue.size() : 0));
        if (error.isPresent()) {
            downlinks.forEach(downlink -> news.add(events.failed(downlink, error.get())));
            return error;
        }
        if (operation == Operation.REPLACE) {
            queue.clear();
        }
        for (TtsDownlink downlink : downlinks) {
            append(downlink);
            accepted.add(downlink);
            news.add(events.downlink(DOWNLINK_QUEUED, downlink, List.of()));
        }
        return Optional.empty();
    }

    private Optional<TtsError> objection(List<TtsDownlink> downlinks, int room) {
        if (!hasSession) {
            return Optional.of(TtsError.NO_SESSION);
        }
        if (downlinks.stream().anyMatch(downlink -> downlink.payload().length() > MAX_BYTES_IN_BAND)) {
            return Optional.of(TtsError.TOO_LONG);
        }
        return downlinks.size() > Math.max(0, room) ? Optional.of(TtsError.QUEUE_FULL) : Optional.empty();
    }

    private void append(TtsDownlink downlink) {
        queue.add(downlink.withCounter(++lastCounter));
    }

    private List<Event> settleInFlight(boolean acknowledged, List<String> uplinkIds) {
        List<Event> news = new ArrayList<>();
        TtsDownlink sent = inFlight;
        inFlight = null;
        if (sent == null) {
            return news;
        }
        if (acknowledged) {
            news.add(events.downlink(DOWNLINK_ACK, sent, uplinkIds));
            return news;
        }
        TtsDownlink retry = sent.withNextAttempt();
        if (retry.attempt() > retry.attemptLimit()) {
            news.add(events.failed(retry, TtsError.maxRetries(retry.attemptLimit())));
        } else {
            append(retry);
        }
        news.add(events.downlink(DOWNLINK_NACK, retry, uplinkIds));
        return news;
    }

    private Optional<Downlink> transmitNext(List<String> uplinkIds) {
        while (!queue.isEmpty() && queue.element().payload().length() > Reception.MAX_DOWNLINK_BYTES) {
            publisher.publish(events.failed(queue.remove(), TtsError.TOO_LONG));
        }
        TtsDownlink next = queue.poll();
        if (next == null) {
            return Optional.empty();
        }
        if (faults.gatewayFailure().strikes(dice)) {
            publisher.publish(events.failed(next, TtsError.TRANSMISSION));
            return Optional.empty();
        }
        transmitted.add(next);
        inFlight = next.confirmed() ? next : null;
        timeline.schedule(RX1_DELAY, () -> reportSent(next.correlatedWith(uplinkIds)));
        return Optional.of(new Downlink(new Frame(next.port(), next.payload()), next.confirmed()));
    }

    private synchronized void reportSent(TtsDownlink downlink) {
        publisher.publish(events.downlink(DOWNLINK_SENT, downlink, List.of()));
    }
}
