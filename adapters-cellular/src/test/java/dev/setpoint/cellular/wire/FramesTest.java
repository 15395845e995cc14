package dev.setpoint.cellular.wire;

import static dev.setpoint.cellular.wire.Samples.COLD_CHAIN;
import static dev.setpoint.cellular.wire.Samples.IMEI;
import static dev.setpoint.cellular.wire.Samples.SECONDS;
import static dev.setpoint.cellular.wire.Samples.ascii;
import static dev.setpoint.cellular.wire.Samples.head;
import static dev.setpoint.cellular.wire.Samples.heartbeat;
import static dev.setpoint.cellular.wire.Samples.internalAnswer;
import static dev.setpoint.cellular.wire.Samples.live;
import static dev.setpoint.cellular.wire.Samples.record;
import static dev.setpoint.cellular.wire.Samples.reply;
import static dev.setpoint.cellular.wire.Samples.report;
import static dev.setpoint.cellular.wire.Samples.stored;
import static dev.setpoint.cellular.wire.Samples.temperature;
import static dev.setpoint.cellular.wire.Samples.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.driver.Payload;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FramesTest {
    private static final String CONNECTED = record(SECONDS, 1, 0x03, 0);

    @Test
    void checkByteFitsTheUsualTestString() {
        assertThat(Crc8.of(ascii("123456789"), 0, 9)).isEqualTo(0xF7);
    }

    @Test
    void readsPastPacketNumbersReservedBytesAndLongUnknownData() {
        String big = record(SECONDS, 2, 0xE7, 0, unit(300, "24".repeat(200)), unit(10, ""), temperature(-55, SECONDS));
        Report report = parse(report("2D", "800201" + head(IMEI, "C031") + "03AABBCC" + big + CONNECTED));

        assertThat(List.of(report.live(), report.multiPacket(), report.damaged()))
                .containsExactly(false, true, false);
        assertThat(report.records()).extracting(ReportRecord::id).containsExactly(0xE7, 0x03);
        assertThat(report.records().get(0).units()).extracting(DataUnit::id).containsExactly(300, 10, 121);
    }

    @Test
    void malformedUnitsAndRecordsKeepWhatCameBefore() {
        Report report = parse(live(record(SECONDS, 2, 0x50, 0, unit(10, "1F"), "7909AB"), CONNECTED, "7F00"));

        assertThat(report.damaged()).isTrue();
        assertThat(report.records()).extracting(record -> record.units().size()).containsExactly(1, 0);
    }

    @Test
    void repliesKeepEmptyFields() {
        assertThat(TextReply.parse(internalAnswer(",1,,,", "00AF"))
                        .orElseThrow()
                        .values())
                .containsExactly("", "1", "", "", "");
    }

    @Test
    void damagedLengthHoldsUpNothing() {
        byte[] damaged = live(CONNECTED);
        damaged[2] = 0x07;
        Framer framer = new Framer();

        assertThat(framer.feed(damaged)).isEmpty();
        assertThat(framer.feed(live(CONNECTED))).hasSize(1);
    }

    @Test
    void framesHaveAtMost2048Bytes() {
        byte[] largest = live(record(SECONDS, 1, 0x50, 0, unit(5, "00".repeat(2012))));
        Framer framer = new Framer();

        assertThat(largest).hasSize(2048);
        assertThat(framer.feed(live(record(SECONDS, 1, 0x50, 0, unit(5, "00".repeat(2013))))))
                .isEmpty();
        assertThat(framer.feed(largest)).hasSize(1);
    }

    @Test
    void anyCuttingOfADamagedStreamGivesJustItsGoodFrames() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            ByteArrayOutputStream stream = new ByteArrayOutputStream();
            List<Payload> good = new ArrayList<>();
            for (int i = 0; i < 20; i++) {
                if (random.nextBoolean()) {
                    stream.writeBytes(trouble(random));
                }
                byte[] frame = anyFrame(random);
                good.add(Payload.of(0, frame));
                stream.writeBytes(frame);
            }
            for (int longestCut : List.of(1, 7, 300, 100_000)) {
                assertThat(cut(stream.toByteArray(), longestCut, random))
                        .as("seed %d", seed)
                        .extracting(Frame::payload)
                        .isEqualTo(good);
            }
        }
    }

    private static List<Frame> cut(byte[] stream, int longest, Random random) {
        Framer framer = new Framer();
        List<Frame> frames = new ArrayList<>();
        int from = 0;
        while (from < stream.length) {
            int to = Math.min(stream.length, from + 1 + random.nextInt(longest));
            frames.addAll(framer.feed(Arrays.copyOfRange(stream, from, to)));
            from = to;
        }
        return frames;
    }

    private static byte[] anyFrame(Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> heartbeat(IMEI, "C031", SECONDS + random.nextInt(9999));
            case 1 -> ascii(reply("ACK", "ETH", "3", "0001"));
            case 2 -> ascii(internalAnswer(",1,-10,+8,10,300,5", "0002"));
            default ->
                stored(record(SECONDS, random.nextInt(9999), 0x50, 0, unit(5, "242B00".repeat(random.nextInt(90)))));
        };
    }

    private static byte[] trouble(Random random) {
        byte[] frame = live(CONNECTED);
        switch (random.nextInt(6)) {
            case 0 -> frame[2 + random.nextInt(2)] ^= (byte) (1 << random.nextInt(8));
            case 1 -> frame[random.nextInt(frame.length)] ^= 0x40;
            case 2 -> frame = Arrays.copyOf(frame, random.nextInt(frame.length));
            case 3 -> frame = ascii(internalAnswer(COLD_CHAIN, "0003").replace("$", ""));
            case 4 -> frame = ascii("\r\n");
            default -> {
                frame = new byte[random.nextInt(5000)];
                random.nextBytes(frame);
            }
        }
        return frame;
    }

    private static Report parse(byte[] bytes) {
        return (Report) BinaryFrames.parse(bytes).orElseThrow();
    }
}
