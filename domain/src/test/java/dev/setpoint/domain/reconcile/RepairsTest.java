package dev.setpoint.domain.reconcile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.configuration.Upkeep;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.timing.Terms;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairsTest {
    private static final SettingValue DS18B20 = SettingValue.ofMode("ds18b20");

    @Test
    void aValueThatTheDeviceIgnoredIsNotRepaired() {
        Bench bench = upholding(SettingValue.ofMode("tmp117"), true)
                .delivers("set sensor tmp117")
                .measures(1200);

        assertThat(bench.cause(ToyDriver.SENSOR)).isEqualTo(Cause.IGNORED);
        assertThat(bench.device().twin().upkeep().repairs()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, PENDING", "false, DRIFTED"})
    void driftIsRepairedOnlyIfTheProfileAsks(boolean repair, SyncState state) {
        Bench bench =
                upholding(DS18B20, repair).measures(1200).withSensor("tmp117").measures(1200);

        assertThat(bench.status(ToyDriver.SENSOR).state()).isEqualTo(state);
    }

    @Test
    void howeverADeviceDriftsItIsRepairedAtMostThreeTimesInThirtyDays() {
        Random random = new Random(6);
        for (int round = 0; round < 200; round++) {
            List<Instant> drifts = new ArrayList<>();
            Upkeep upkeep = Upkeep.NONE;
            Instant at = Instant.EPOCH;
            while (!upkeep.flagged()) {
                at = at.plus(Duration.ofHours(random.nextInt(1, 24 * 20)));
                drifts.add(at);
                upkeep = upkeep.drifted(at);

                long recent = drifts.stream()
                        .filter(at.minus(Duration.ofDays(30))::isBefore)
                        .count();
                assertThat(upkeep.flagged()).isEqualTo(recent > 3);
            }
        }
    }

    private static Bench upholding(SettingValue sensor, boolean repair) {
        Bench bench = Bench.running("1.4.1");
        Desired.Origin profile = new Desired.Origin(UUID.randomUUID(), 1, new DriftHandling(repair, null));
        return bench.edit(device -> device.wishes()
                .desire(Map.of(
                        ToyDriver.SENSOR,
                        new Desired(
                                sensor,
                                Desired.Layer.PROFILE,
                                0,
                                UUID.randomUUID(),
                                "ops",
                                bench.now,
                                profile,
                                Terms.NONE))));
    }
}
