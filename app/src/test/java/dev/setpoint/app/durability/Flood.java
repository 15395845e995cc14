package dev.setpoint.app.durability;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.Rig;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A network server that posts uplinks as fast as they are answered, and posts again each one that was not acknowledged. */
final class Flood {
    private static final int DEVICES = 1000;
    private static final int CALLERS = 16;

    private final Customer customer;
    private final AtomicInteger next = new AtomicInteger();
    private final Queue<Integer> unanswered = new ConcurrentLinkedQueue<>();
    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final List<Thread> callers = new ArrayList<>();
    private volatile boolean running;

    Flood(Customer customer) {
        this.customer = customer;
        customer.api()
                .post(
                        "/devices/import?model=LHT65N",
                        IntStream.range(0, DEVICES).mapToObj(Flood::eui).collect(Collectors.joining("\n")))
                .json(200);
    }

    void start() {
        running = true;
        for (int caller = 0; caller < CALLERS; caller++) {
            Thread thread = new Thread(this::call);
            thread.start();
            callers.add(thread);
        }
    }

    /** A caller also ends by itself at its first failure. */
    void stop() throws InterruptedException {
        running = false;
        for (Thread caller : callers) {
            caller.join();
        }
        callers.clear();
    }

    boolean hasFailed() {
        return !unanswered.isEmpty();
    }

    int acknowledged() {
        return acknowledged.size();
    }

    void repeatUnanswered() {
        for (Integer event = unanswered.poll(); event != null; event = unanswered.poll()) {
            assertThat(post(event)).isTrue();
        }
    }

    /** Checks that the readings and the frames are exactly those that were acknowledged. */
    void assertStoredOnce(Connection database) throws SQLException {
        for (String source : List.of("measured_at FROM reading", "received_at FROM frame")) {
            List<String> stored = new ArrayList<>();
            try (Statement query = database.createStatement();
                    ResultSet rows = query.executeQuery(
                            "SELECT device_id, history.%s history JOIN listing ON listing.tenant_id = history.tenant_id AND listing.device_key = history.device_key WHERE history.tenant_id = '%s'"
                                    .formatted(source, customer.id()))) {
                while (rows.next()) {
                    stored.add(rows.getString(1)
                            + rows.getObject(2, OffsetDateTime.class).toInstant());
                }
            }
            Set<String> lost = new TreeSet<>(acknowledged);
            stored.forEach(lost::remove);
            assertThat(lost).as("acknowledged, and without %s", source).isEmpty();
            assertThat(stored.size()).isEqualTo(acknowledged.size());
        }
    }

    private void call() {
        boolean answered = true;
        while (running && answered) {
            answered = post(Objects.requireNonNullElseGet(unanswered.poll(), next::getAndIncrement));
        }
    }

    private boolean post(int event) {
        String eui = eui(event % DEVICES);
        int counter = 1 + event / DEVICES;
        Instant at = Rig.START.minus(Duration.ofDays(3000)).plus(Duration.ofMinutes(20L * counter));
        try {
            if (customer.webhook()
                            .post("", Events.uplink(eui, at, counter, 2, Events.MEASUREMENT))
                            .status()
                    == 204) {
                acknowledged.add(eui + at);
                return true;
            }
        } catch (UncheckedIOException died) {
            // As for a refusal.
        }
        unanswered.add(event);
        return false;
    }

    private static String eui(int number) {
        return "A84042%010X".formatted(number);
    }
}
