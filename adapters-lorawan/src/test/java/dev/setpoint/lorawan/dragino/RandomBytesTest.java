package dev.setpoint.lorawan.dragino;

import static dev.setpoint.lorawan.dragino.Notation.DRIVER;
import static dev.setpoint.lorawan.dragino.Notation.NOW;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RandomBytesTest {
    private static final int ROUNDS = 40_000;
    private static final int[] PORTS = {0, 2, 2, 2, 3, 3, 4, 5, 8, 12, 100};
    private static final int[] LIKELY_LENGTHS = {6, 7, 7, 11, 11, 11, 15, 22};
    private static final int[] LIKELY_BYTES = {0, 1, 2, 3, 4, 6, 8, 0x0B, 0x41, 0x69, 0x7F, 0xCB, 0xFF};
    private static final int[] COMMANDS = {
        0x01, 0x04, 0x05, 0x21, 0x22, 0x26, 0x28, 0x29, 0x31, 0x34, 0x36, 0xA1, 0xA2, 0xA5, 0xA6, 0xA7, 0xA8, 0xAA
    };

    private static final Map<SettingKey, SettingValue> SAMPLING =
            Map.of(new SettingKey("alarm"), Notation.value("multiSample checkSeconds=60"));

    private final Random random = new Random(65);

    @Test
    void noUplinkCrashesTheDecoderOrYieldsAnImpossibleReading() {
        Set<Class<?>> kindsSeen = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            int length = random.nextBoolean()
                    ? LIKELY_LENGTHS[random.nextInt(LIKELY_LENGTHS.length)]
                    : random.nextInt(round % 100 == 0 ? Payload.MAX_BYTES : 24);
            Payload uplink = Payload.of(PORTS[random.nextInt(PORTS.length)], bytes(length));

            DeviceDriver driver =
                    Notation.DRIVERS.all().get(round % Notation.DRIVERS.all().size());

            Decoded decoded =
                    driver.decode(uplink, new Reception(NOW, random.nextBoolean(), random.nextBoolean(), SAMPLING));
            assertCovers(driver.explainUplink(uplink, NOW), uplink);
            decoded.all(Finding.Sampled.class).forEach(sample -> assertPossible(sample.measurement()));

            assertThat(decoded.summary()).isNotBlank().hasSizeLessThan(Text.MAX_NOTE);
            assertThat(decoded.understood() || decoded.findings().isEmpty()).isTrue();
            decoded.findings().forEach(finding -> kindsSeen.add(finding.getClass()));
            decoded.live().ifPresent(RandomBytesTest::assertPossible);
            for (Finding.Logged logged : decoded.all(Finding.Logged.class)) {
                assertPossible(logged.measurement());
                assertThat(logged.at()).isBetween(Instant.parse("2020-01-01T00:00:00Z"), NOW.plus(Duration.ofDays(1)));
            }
        }
        assertThat(kindsSeen)
                .contains(Finding.Live.class, Finding.Logged.class, Finding.Holds.class, Finding.Runs.class);
    }

    @Test
    void aDownlinkIsNeverTakenForAValueThatCouldNotBeAskedFor() {
        Set<SettingKey> keysSeen = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            byte[] command = bytes(1 + random.nextInt(12));
            command[0] = (byte) COMMANDS[random.nextInt(COMMANDS.length)];

            Payload downlink = Payload.of(2, command);
            assertCovers(
                    Notation.DRIVERS
                            .all()
                            .get(round % Notation.DRIVERS.all().size())
                            .explainDownlink(downlink),
                    downlink);
            for (Effect effect : DRIVER.interpret(downlink)) {
                if (effect.value() != null) {
                    assertThat(DRIVER.setting(effect.key()).orElseThrow().isComplete(effect.value()))
                            .isTrue();
                    keysSeen.add(effect.key());
                }
            }
        }
        assertThat(keysSeen).hasSameSizeAs(DRIVER.settings());
    }

    private byte[] bytes(int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte)
                    (random.nextInt(4) == 0 ? random.nextInt() : LIKELY_BYTES[random.nextInt(LIKELY_BYTES.length)]);
        }
        return bytes;
    }

    private static void assertPossible(Measurement measurement) {
        assertThat(measurement.values()).isNotEmpty().allSatisfy((metric, value) -> {
            switch (metric.unit()) {
                case "°C" -> assertThat(value.doubleValue()).isBetween(-100.0, 200.0);
                case "%RH" -> assertThat(value.doubleValue()).isBetween(0.0, 100.0);
                case "V" -> assertThat(value.doubleValue()).isBetween(0.0, 4.0);
                default -> assertThat(value).isNotNegative();
            }
        });
    }

    private static void assertCovers(Explanation explanation, Payload payload) {
        assertThat(explanation.parts().stream().map(Explanation.Part::hex).collect(joining()))
                .isEqualTo(payload.hex());
    }
}
