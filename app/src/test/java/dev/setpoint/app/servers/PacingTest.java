package dev.setpoint.app.servers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Hosted;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PacingTest extends OnSharedRig {
    private static long handedOver(Hosted hosted, List<Lht65n> sensors) {
        return sensors.stream()
                .filter(sensor ->
                        !hosted.application().accepted(sensor.devEui()).isEmpty())
                .count();
    }

    private List<Lht65n> startChange(Hosted hosted, int devices) {
        List<Lht65n> sensors = Stream.generate(hosted::install).limit(devices).toList();
        rig.run(Duration.ofMinutes(5));
        customer.rollOut("{'uplinkInterval':600}");
        rig.run(Duration.ZERO);
        return sensors;
    }

    @Test
    void aConnectionHandsOverNoMoreThanItsPace() {
        Hosted hosted = Hosted.on(Hosted.Way.CHIRPSTACK, rig, customer, ",'downlinksPerMinute':2")
                .withWebhook();

        List<Lht65n> sensors = startChange(hosted, 6);

        assertThat(handedOver(hosted, sensors)).isEqualTo(2);
        assertThat(hosted.api().read("").get("queueDepth").asInt()).isEqualTo(6);
        rig.run(Duration.ofMinutes(1));
        assertThat(handedOver(hosted, sensors)).isEqualTo(4);
    }

    @Test
    void aGatewayIsGivenNoMoreThanItsAirtime() {
        Hosted hosted = Hosted.on(Hosted.Way.CHIRPSTACK, rig, customer, ",'gatewaySecondsPerHour':1")
                .withWebhook();

        List<Lht65n> sensors = startChange(hosted, 8);

        // The command takes 165 ms at SF9.
        assertThat(handedOver(hosted, sensors)).isEqualTo(6);

        assertThat(customer.api()
                        .get("/devices/" + sensors.get(7).devEui() + "/commands")
                        .body())
                .contains("has used its airtime");
    }

    @Test
    void pushesThatTheServerDeclinedUseNoAirtime() {
        Hosted hosted = Hosted.on(Hosted.Way.CHIRPSTACK, rig, customer, ",'gatewaySecondsPerHour':1")
                .withWebhook();
        hosted.application().faults().rateLimited().next(1);
        List<Lht65n> sensors = startChange(hosted, 6);

        rig.run(Duration.ofMinutes(2));

        assertThat(handedOver(hosted, sensors)).isEqualTo(6);
    }

    @Test
    void pushesThatKeepFailingAreMetWithLongerPauses() {
        Hosted hosted = Hosted.on(Hosted.Way.TTS, rig, customer, "").withWebhook();
        hosted.application().faults().failsBeforeQueueing().always();
        startChange(hosted, 1);
        Set<String> tries = new HashSet<>();

        for (int minute = 0; minute < 60; minute++) {
            rig.run(Duration.ofMinutes(1));
            tries.add(hosted.api().read("").at("/lastError/at").asText());
        }

        assertThat(tries).hasSizeBetween(4, 20);
    }

    @Test
    void serversThatHangDelayNoOtherConnection(@TempDir Path dataDir) throws InterruptedException {
        var hanging = new CountDownLatch(8);
        var released = new CompletableFuture<Void>();
        var served = new CountDownLatch(1);
        try (Rig own = new Rig(dataDir)) {
            List<Hosted> all = Stream.generate(() -> Hosted.on(Hosted.Way.CHIRPSTACK, own, own.newCustomer(), ""))
                    .limit(9)
                    .toList();
            all.forEach(Hosted::install);
            own.startWorkers();
            try {
                for (Hosted slow : all.subList(0, 8)) {
                    slow.application().faults().beforePushReply(() -> {
                        hanging.countDown();
                        released.join();
                    });
                    slow.customer().rollOut("{'uplinkInterval':600}");
                }
                assertThat(hanging.await(9, TimeUnit.SECONDS)).isTrue();
                all.get(8).application().faults().beforePushReply(served::countDown);

                all.get(8).customer().rollOut("{'uplinkInterval':600}");

                assertThat(served.await(30, TimeUnit.SECONDS)).isTrue();
            } finally {
                released.complete(null);
            }
        }
    }
}
