package dev.setpoint.simulator.lht65n;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.simulator.lht65n.Bench.Heard;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatalogTest {
    private static final String POLL_ALL = "31 00000000 FFFFFFFF 05";
    private static final int POLLED = 0x41;
    private static final int REPLAYED = 0x81;
    private static final long FIRST = Bench.START.getEpochSecond() + 10;

    private final Bench bench = new Bench("1.3.1");
    private final Bench replaying = new Bench("1.3.1", o -> o.withReplay(true));

    @Test
    void aPollBringsItsRangeWithBothEndsInFramesOfTen() {
        miss(bench, 30);

        var frames = bench.deliver("31 %08X %08X 07".formatted(slot(2), slot(24)));

        assertThat(times(frames, POLLED)).isEqualTo(slots(2, 24));
        assertThat(frames).extracting(frame -> frame.payload().length()).containsExactly(110, 110, 33);
        assertThat(frames).extracting(Heard::port).containsOnly(2);
        assertThat(Duration.between(frames.get(0).at(), frames.get(1).at())).hasSeconds(7);
    }

    @ParameterizedTest
    @CsvSource({
        "A201, F830 F830 0... 41",
        "A209, F830 F830 0... 49",
        "A20401, 0100 F830 0... 44",
        "A2080101, 5678 F830 0... 48",
        "A200, 7FFF F830 0... 40"
    })
    void aRecordHasSixteenBitsForTheProbe(String ext, String layout) {
        bench.device.setTemperature(new BigDecimal("-20"));
        bench.deliver("A2 08 02 12345678");
        bench.deliver(ext);
        long second = bench.measure().at().getEpochSecond();

        var frames = bench.deliver("31 %08X %08X 05".formatted(second, second));

        assertThat(frames.get(0).hex()).matches(layout.replace(" ", "") + "%08X".formatted(second));
        assertThat(bench.device.count()).isEqualTo(0x12345678);
    }

    @Test
    void anErasedLogAnswersWithElevenZeros() {
        miss(bench, 3);

        bench.deliver("A301");

        assertThat(bench.device.logSize()).isZero();
        assertThat(bench.deliver("31 00000000 %08X 05".formatted(slot(3))))
                .extracting(Heard::hex)
                .containsExactly("00".repeat(11));
    }

    @Test
    void aRestartKeepsTheLogButEndsAPoll() {
        miss(bench, 100);
        bench.deliver(POLL_ALL);

        bench.device.reboot();

        assertThat(bench.pass(ofMinutes(5))).hasSize(1);
        assertThat(bench.device.logSize()).isEqualTo(103);
    }

    @Test
    void aFullLogDropsItsOldestRecordsEvenIfUnacknowledged() {
        miss(replaying, 3400);

        var frames = replaying.pass(ofMinutes(21));

        assertThat(replaying.device.logSize()).isEqualTo(3328);
        assertThat(times(frames, REPLAYED)).startsWith(slot(74), slot(75));
    }

    @Test
    void whatAnOutageSwallowedIsReplayedOnceAfterTheNextAck() {
        miss(replaying, 12);

        var frames = replaying.pass(ofMinutes(60));

        assertThat(times(frames, REPLAYED)).isEqualTo(slots(1, 12));
        assertThat(frames.get(1).at()).isEqualTo(frames.get(0).at().plusSeconds(10));
        assertThat(frames.get(2).at()).isEqualTo(frames.get(0).at().plusSeconds(20));
    }

    @Test
    void aLostAckReplaysARecordThatDidArrive() {
        replaying.device.radio().downlinkLoss().next(1);

        var frames = replaying.pass(ofMinutes(41));

        assertThat(frames).hasSize(3);
        assertThat(times(frames, REPLAYED)).containsExactly(slot(1));
    }

    @Test
    void aReplayThatGetsNoAckWaitsForTheNextOne() {
        miss(replaying, 1);
        replaying.measure();
        replaying.device.radio().uplinkLoss().next(1);

        assertThat(replaying.pass(ofMinutes(10))).isEmpty();
        assertThat(times(replaying.pass(ofMinutes(11)), REPLAYED)).containsExactly(slot(1));
    }

    @ParameterizedTest
    @CsvSource({"3400", "A301"})
    void switchingOffOrErasingEndsAReplay(String hex) {
        miss(replaying, 3);

        assertThat(replaying.deliver(hex)).isEmpty();
    }

    @Test
    void whatWasMissedBeforeReplayWasOnIsNotReplayed() {
        bench.deliver("0501");
        miss(bench, 3);

        bench.deliver("3401");

        assertThat(bench.pass(ofMinutes(21))).hasSize(1);
    }

    private static void miss(Bench bench, int measurements) {
        bench.device.goSilent();
        bench.pass(ofMinutes(20L * measurements).plus(ofSeconds(5)));
        bench.device.comeBack();
    }

    private static long slot(int number) {
        return FIRST + 1200L * number;
    }

    private static List<Long> slots(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(DatalogTest::slot).toList();
    }

    private static List<Long> times(List<Heard> frames, int byteSix) {
        return frames.stream()
                .map(Heard::payload)
                .flatMap(bytes -> IntStream.range(0, bytes.length() / 11)
                        .filter(index -> bytes.uint8(11 * index + 6) == byteSix)
                        .mapToObj(index -> bytes.uint32(11 * index + 7)))
                .toList();
    }
}
