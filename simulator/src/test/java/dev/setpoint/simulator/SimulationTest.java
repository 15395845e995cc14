package dev.setpoint.simulator;

import static dev.setpoint.simulator.tts.TtsEventType.UPLINK_MESSAGE;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.time.ClockFollower;
import dev.setpoint.simulator.tts.TtsApplication;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final Instant START = Instant.parse("2026-03-02T08:00:00Z");

    private final Receiver receiver = new Receiver();
    private final Simulation simulation = Simulation.startingAt(START, 1);

    @AfterEach
    void close() {
        simulation.close();
        receiver.close();
    }

    @Test
    void aFleetsHistoryArrivesWholeAndInOrderPerDevice() {
        TtsApplication application = addFleet(simulation, 200);

        simulation.advanceBy(Duration.ofHours(8));

        assertThat(application.webhook().accepted()).isEqualTo(200 * 25);
        assertThat(eventsByDevice().values())
                .hasSize(200)
                .allSatisfy(events -> assertThat(events.stream().map(SimulationTest::time))
                        .hasSize(25)
                        .isSorted());
    }

    @Test
    void devicesPostAtTheSameTime() {
        TtsApplication application = addFleet(simulation, 50);
        CountDownLatch everyone = new CountDownLatch(50);
        receiver.answerWith(event -> {
            everyone.countDown();
            return opens(everyone) ? 204 : 500;
        });

        simulation.advanceBy(Duration.ofMinutes(1));

        assertThat(application.webhook().accepted()).isEqualTo(100);
    }

    @Test
    void theSameSeedGivesTheSameEvents() {
        var first = lossyDay(5);

        assertThat(lossyDay(5)).isEqualTo(first);
        assertThat(lossyDay(6)).isNotEqualTo(first);
    }

    @Test
    void aClockKeptInStepIsNeverBehindAnEvent() {
        TtsApplication application = addFleet(simulation, 3);
        AtomicReference<Instant> clock = new AtomicReference<>(START);
        simulation.onTime(clock::set);
        receiver.answerWith(event -> time(event).isAfter(clock.get()) ? 400 : 204);

        simulation.advanceBy(Duration.ofHours(1));

        assertThat(application.webhook().accepted()).isEqualTo(12);
        assertThat(clock).hasValue(START.plusSeconds(3600));
    }

    @Test
    void eachStepEndsWithItsWebhooksAnswered() {
        addFleet(simulation, 1);
        List<String> steps = new ArrayList<>();

        simulation.advanceBy(
                Duration.ofMinutes(50),
                Duration.ofMinutes(21),
                now -> steps.add(now + " " + receiver.events(UPLINK_MESSAGE).size()));

        assertThat(steps).containsExactly("2026-03-02T08:21:00Z 2", "2026-03-02T08:42:00Z 3", "2026-03-02T08:50:00Z 3");
    }

    @Test
    void timeNeverGoesBack() {
        simulation.advanceTo(START.minusSeconds(1));

        assertThat(simulation.now()).isEqualTo(START);
    }

    @Test
    void aFollowerCatchesUpWithItsClock() throws Exception {
        addFleet(simulation, 1);
        Instant later = START.plusSeconds(3600);
        CompletableFuture<Instant> reached = new CompletableFuture<>();
        simulation.onTime(now -> {
            if (now.equals(later)) {
                reached.complete(now);
            }
        });

        ClockFollower follower = simulation.follow(Clock.fixed(later, ZoneOffset.UTC));
        reached.get(30, TimeUnit.SECONDS);
        follower.close();

        assertThat(receiver.events(UPLINK_MESSAGE)).hasSize(3);
    }

    private Map<String, List<JsonNode>> lossyDay(long seed) {
        receiver.clear();
        try (Simulation run = Simulation.startingAt(START, seed)) {
            TtsApplication application = addFleet(run, 3);
            application.faults().eventLoss().withProbability(0.1);
            application.faults().eventDelay().withProbability(0.1);
            run.devices().forEach(device -> device.radio().uplinkLoss().withProbability(0.2));
            run.advanceBy(Duration.ofDays(1));
        }
        return eventsByDevice();
    }

    private TtsApplication addFleet(Simulation target, int size) {
        TtsApplication application = target.thingsStack().addApplication("fleet");
        application.webhook().pointAt(receiver.url(), Receiver.SECRET);
        for (int i = 0; i < size; i++) {
            target.add(application, Lht65n.withEui("A84041%010X".formatted(i)));
        }
        return application;
    }

    private Map<String, List<JsonNode>> eventsByDevice() {
        return receiver.events().stream()
                .collect(groupingBy(event -> event.at("/end_device_ids/dev_eui").asText()));
    }

    private static Instant time(JsonNode event) {
        return Instant.parse(event.get("received_at").asText());
    }

    private static boolean opens(CountDownLatch latch) {
        try {
            return latch.await(20, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
