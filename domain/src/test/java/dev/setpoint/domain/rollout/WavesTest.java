package dev.setpoint.domain.rollout;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.firmware.Version;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WavesTest {
    @Test
    void fiveThenATenthThenTheRest() {
        assertThat(Waves.deal(alike(1000), Staging.USUAL))
                .extracting(List::size)
                .containsExactly(5, 100, 895);
        assertThat(Waves.deal(alike(6), Staging.USUAL)).extracting(List::size).containsExactly(5, 1);
        assertThat(Waves.deal(alike(0), Staging.USUAL)).extracting(List::size).containsExactly(0);
    }

    @Test
    void theFirstWaveIsNotTheDevicesThatWereRegisteredTogether() {
        assertThat(Waves.deal(alike(1000), Staging.USUAL).get(0))
                .extracting(key -> key.value() / 100)
                .doesNotHaveDuplicates();
    }

    @Test
    void anyFleetIsDealtOnceWithEachVersionInTheFirstWaveAndTheSilentLast() {
        Random random = new Random(6);
        for (int round = 0; round < 300; round++) {
            List<FleetStore.Candidate> fleet = LongStream.rangeClosed(1, random.nextInt(1, 80))
                    .mapToObj(key -> new FleetStore.Candidate(
                            new DeviceKey(key),
                            "M" + random.nextInt(2),
                            random.nextInt(4) == 0 ? null : new Version(1, random.nextInt(3), 0),
                            random.nextInt(4) > 0))
                    .toList();
            List<Staging.Size> sizes = Stream.generate(
                            () -> new Staging.Size(random.nextInt(1, 30), random.nextBoolean()))
                    .limit(random.nextInt(4))
                    .toList();

            List<List<FleetStore.Candidate>> waves =
                    Waves.deal(fleet, new Staging(sizes, 90, Duration.ZERO, false, 20, 5)).stream()
                            .map(wave -> wave.stream()
                                    .map(key -> fleet.get((int) key.value() - 1))
                                    .toList())
                            .toList();

            assertThat(waves).noneMatch(List::isEmpty);
            assertThat(waves.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(fleet);
            assertThat(kinds(waves.get(0).stream())).isEqualTo(kinds(fleet.stream()));
            assertThat(kinds(waves.get(0).stream().filter(FleetStore.Candidate::heard)))
                    .isEqualTo(kinds(fleet.stream().filter(FleetStore.Candidate::heard)));
            assertThat(waves.stream().skip(1).flatMap(List::stream).map(FleetStore.Candidate::heard))
                    .isSortedAccordingTo(Comparator.reverseOrder());
        }
    }

    private static List<FleetStore.Candidate> alike(int devices) {
        return LongStream.rangeClosed(1, devices)
                .mapToObj(key -> new FleetStore.Candidate(new DeviceKey(key), "M", null, true))
                .toList();
    }

    private static Set<String> kinds(Stream<FleetStore.Candidate> devices) {
        return devices.map(device -> device.model() + device.version()).collect(toSet());
    }
}
