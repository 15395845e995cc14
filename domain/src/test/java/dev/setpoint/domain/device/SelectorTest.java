package dev.setpoint.domain.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.configuration.Identity;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.network.DeviceId;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SelectorTest {
    private static final List<DeviceId> IDS =
            List.of(new DeviceId("A840410000000001"), new DeviceId("A840410000000002"));
    private static final List<String> TWO = List.of("a", "b");
    private static final List<UUID> CONNECTIONS = List.of(new UUID(0, 1), new UUID(0, 2));
    private static final int VERSIONS = 4;

    private final Random random = new Random(6);

    @Test
    void twoSelectorsOverlapExactlyIfSomeDeviceMatchesBoth() {
        List<Device> possible = everyDevice();
        for (int round = 0; round < 2000; round++) {
            Selector one = anySelector();
            Selector other = anySelector();

            assertThat(one.overlaps(other))
                    .as("%s and %s", one, other)
                    .isEqualTo(possible.stream()
                            .anyMatch(device -> one.matches(device, false) && other.matches(device, false)));
        }
    }

    @Test
    void aDeviceOfUnknownVersionStaysWhatItWasAndIsWorthAsking() {
        Selector selector = new Selector(Set.of(), Map.of(), "a", Versions.since(version(1)), null);
        Device device = device(IDS.get(0), "a", Map.of(), CONNECTIONS.get(0), new Firmware.Unknown());

        assertThat(selector.matches(device, true)).isTrue();
        assertThat(selector.matches(device, false)).isFalse();
        assertThat(selector.turnsOnVersion(device)).isTrue();
        assertThat(selector.turnsOnVersion(
                        device(IDS.get(0), "b", Map.of(), CONNECTIONS.get(0), new Firmware.Unknown())))
                .isFalse();
    }

    private Selector anySelector() {
        Map<String, String> tags = new HashMap<>();
        TWO.forEach(key -> perhaps(TWO).ifPresent(value -> tags.put(key, value)));
        int since = random.nextInt(VERSIONS);
        Versions range = new Versions(
                version(since), random.nextBoolean() ? null : version(random.nextInt(since, VERSIONS) + 1));
        return new Selector(
                perhaps(IDS).map(Set::of).orElse(Set.of()),
                tags,
                perhaps(TWO).orElse(null),
                perhaps(List.of(range)).orElse(null),
                perhaps(CONNECTIONS).orElse(null));
    }

    private <T> Optional<T> perhaps(List<T> choices) {
        return random.nextBoolean() ? Optional.empty() : Optional.of(choices.get(random.nextInt(choices.size())));
    }

    /** Five bits choose among the pairs, and the rest is the version. */
    private static List<Device> everyDevice() {
        return IntStream.range(0, VERSIONS << 5)
                .mapToObj(bits -> device(
                        IDS.get(bits & 1),
                        TWO.get((bits >> 1) & 1),
                        Map.of("a", TWO.get((bits >> 2) & 1), "b", TWO.get((bits >> 3) & 1)),
                        CONNECTIONS.get((bits >> 4) & 1),
                        new Firmware.Exact(version(bits >> 5), Firmware.Source.DECLARED, Instant.EPOCH)))
                .toList();
    }

    private static Device device(
            DeviceId id, String model, Map<String, String> tags, UUID connection, Firmware firmware) {
        return new Device(
                new TenantId("acme"),
                new DeviceKey(1),
                Instant.EPOCH,
                new Registration(id, model, "Toy", tags, connection, null),
                Vitals.NONE,
                Twin.BLANK.with(Identity.UNKNOWN.with(firmware)));
    }

    private static Version version(int minor) {
        return new Version(1, minor, 0);
    }
}
