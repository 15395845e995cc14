package dev.setpoint.simulator.lht65n;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class ClockTest {
    private final Bench bench = new Bench("1.4.1");

    @Test
    void aLostClockAsksForTheTimeUntilItIsSet() {
        bench.deliver("A209");

        bench.device.loseClock();
        assertThat(bench.measure().hex()).endsWith("1900000001");

        bench.queue("30 60137AFD 00", true);
        bench.measure();
        assertThat(bench.device.clock()).isEqualTo(Instant.parse("2021-01-29T03:03:25Z"));
        assertThat(bench.measure().hex()).endsWith("2960137AFE");
    }

    @Test
    void theLogIsDatedByTheDevicesOwnClock() {
        bench.device.loseClock();

        var reply = bench.deliver("31 00000000 000000FF 05");

        assertThat(reply.get(0).hex()).hasSize(22).endsWith("4100000001");
    }

    @Test
    void aJoinSyncsTheClock() {
        bench.device.loseClock();

        bench.deliver("04FF");

        assertThat(bench.device.clock()).isEqualTo(bench.now());
    }

    @Test
    void theNextSyncFallsDueAfterTheSetDays() {
        bench.deliver("2902");
        bench.device.loseClock();

        bench.pass(ofHours(47));
        assertThat(bench.device.clock()).isEqualTo(Instant.EPOCH.plus(ofHours(47)));

        bench.pass(ofHours(2));
        assertThat(bench.device.clock()).isEqualTo(bench.now());
    }

    @Test
    void withSyncOffNeitherAJoinNorTimeSetsTheClock() {
        bench.deliver("2800");
        bench.device.loseClock();

        bench.device.reboot();
        bench.pass(ofDays(11));

        assertThat(bench.device.clock()).isEqualTo(Instant.EPOCH.plus(ofDays(11)));
    }
}
