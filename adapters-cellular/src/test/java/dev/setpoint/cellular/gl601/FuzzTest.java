package dev.setpoint.cellular.gl601;

import static dev.setpoint.cellular.gl601.Values.DRIVER;
import static dev.setpoint.cellular.gl601.Values.SLOT_IN_USE;
import static dev.setpoint.cellular.wire.Samples.COLD_CHAIN;
import static dev.setpoint.cellular.wire.Samples.IMEI;
import static dev.setpoint.cellular.wire.Samples.NOW;
import static dev.setpoint.cellular.wire.Samples.SECONDS;
import static dev.setpoint.cellular.wire.Samples.ascii;
import static dev.setpoint.cellular.wire.Samples.heartbeat;
import static dev.setpoint.cellular.wire.Samples.internalAnswer;
import static dev.setpoint.cellular.wire.Samples.live;
import static dev.setpoint.cellular.wire.Samples.record;
import static dev.setpoint.cellular.wire.Samples.reply;
import static dev.setpoint.cellular.wire.Samples.resealed;
import static dev.setpoint.cellular.wire.Samples.sensor;
import static dev.setpoint.cellular.wire.Samples.slotAnswer;
import static dev.setpoint.cellular.wire.Samples.temperature;
import static dev.setpoint.cellular.wire.Samples.unit;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.cellular.wire.BinaryFrames;
import dev.setpoint.cellular.wire.Framer;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.driver.Reception;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FuzzTest {
    private static final byte[] LIKELY = ascii(",,$+-0189");
    private static final List<byte[]> ORIGINALS = List.of(
            live(
                    record(SECONDS, 1, 0x01, 3, unit(90, "800604312E3200"), unit(97, "010E100F00")),
                    record(
                            SECONDS,
                            2,
                            0x80,
                            0x33,
                            temperature(5, SECONDS),
                            unit(122, "01" + sensor(3, 90, 50, SECONDS)))),
            live(),
            heartbeat(IMEI, "C031", SECONDS),
            ascii(internalAnswer(COLD_CHAIN, "0001")),
            ascii(reply("NACK", "ETH", ",0", "0001")),
            ascii(reply("QRY", "TMA", "1,1,,+4,1", "0001")),
            ascii(String.join("", slotAnswer(SLOT_IN_USE, "0001"))),
            ascii("AT@ETH=********,3," + SLOT_IN_USE + ",####$"));

    @Test
    void nothingThrowsOnTamperedMessages() {
        Random random = new Random(601);
        Framer framer = new Framer();
        int understood = 0;
        for (int i = 0; i < 10_000; i++) {
            byte[] bytes = tampered(random);
            Payload payload = Payload.of(0, bytes);
            framer.feed(bytes);
            Decoded decoded = DRIVER.decode(payload, Reception.at(NOW));
            decoded.all(Finding.Holds.class)
                    .forEach(holds -> assertThat(DRIVER.describe(holds.key(), holds.value()))
                            .isNotBlank());
            Explanation explained = DRIVER.explainUplink(payload, NOW);
            if (BinaryFrames.parse(bytes).isPresent()) {
                assertThat(explained.parts().stream().map(Explanation.Part::hex).collect(joining()))
                        .isEqualTo(payload.hex());
            }
            assertThat(DRIVER.explainDownlink(payload).summary()).isNotBlank();
            assertThat(DRIVER.console()
                            .orElseThrow()
                            .read(new String(bytes, ISO_8859_1), NOW)
                            .ids())
                    .allMatch(id -> id.length() == 15);
            understood += decoded.understood() ? 1 : 0;
        }
        assertThat(understood).isBetween(500, 9_000);
    }

    private static byte[] tampered(Random random) {
        byte[] bytes = ORIGINALS.get(random.nextInt(ORIGINALS.size())).clone();
        boolean binary = bytes[1] < ' ';
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            bytes[random.nextInt(bytes.length)] =
                    binary || random.nextInt(4) == 0 ? (byte) random.nextInt() : LIKELY[random.nextInt(LIKELY.length)];
        }
        if (random.nextInt(10) == 0) {
            return Arrays.copyOf(bytes, random.nextInt(bytes.length));
        }
        return binary ? resealed(bytes) : bytes;
    }
}
