package dev.setpoint.simulator.lht65n;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.setpoint.simulator.lht65n.Bench.Heard;
import dev.setpoint.simulator.lht65n.ReceivedDownlink.Outcome;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponsesTest {
    private final Bench echoing = new Bench("1.4.1", o -> o.withResponseLevel(5));

    @ParameterizedTest
    @CsvSource({
        "1.4.1, 0, A201, true, ''",
        "1.4.1, 1, A201, true, ''",
        "1.4.1, 1, A201, false, 100:01A201",
        "1.4.1, 2, A201, true, 100:01A201",
        "1.4.1, 2, A201, false, ''",
        "1.4.1, 3, A201, true, ''",
        "1.4.1, 4, A201, true, 100:01A201",
        "1.4.1, 4, A201, false, ''",
        "1.4.1, 5, A201, false, 100:01A201",
        "1.4.1, 0, 2105, true, 100:012105",
        "1.4.1, 5, 2100, true, ''",
        "1.4.1, 5, A5FF, true, 100:01A5FF 8:00",
        "1.4.1, 0, 0501, true, 12:0501",
        "1.4.1, 3, 0500, true, 12:0500",
        "1.4.1, 5, 0501, true, 100:010501",
        "1.4.1, 0, 0502, true, ''",
        "1.3.3, 0, 0501, true, ''",
        "1.3.3, 0, 2105, true, ''",
        "1.3.3, 2, A201, true, 2:00",
        "1.3.3, 2, FF, true, 2:00",
        "1.3.3, 2, A201, false, ''"
    })
    void theLevelAndTheStackDecideTheResponse(String firmware, int level, String hex, boolean confirmed, String sent) {
        Bench bench = new Bench(firmware, o -> o.withResponseLevel(level));
        bench.queue(hex, confirmed);
        bench.measure();

        assertThat(text(bench.pass(ofSeconds(20)))).isEqualTo(sent);
    }

    @Test
    void theAcceptedFlagSticksUntilARestart() {
        assertThat(text(echoing.deliver("FF"))).isEqualTo("100:00FF");
        echoing.deliver("A201");
        assertThat(text(echoing.deliver("FF"))).isEqualTo("100:01FF");

        echoing.deliver("04FF");

        assertThat(text(echoing.deliver("FF"))).isEqualTo("100:00FF");
    }

    @ParameterizedTest
    @CsvSource({"2601, 5", "04FF, 4", "04FE, 4", "2001, 4"})
    void theStatusRequestAndRestartsAreNotEchoed(String hex, int answerPort) {
        assertThat(echoing.deliver(hex))
                .extracting(Heard::port)
                .startsWith(answerPort)
                .doesNotContain(100);
    }

    @Test
    void anEchoCarriesTheAckButAsksForNone() {
        assertThat(echoing.deliver("0501"))
                .extracting(Heard::ack, Heard::confirmed)
                .containsExactly(tuple(true, false));
    }

    @Test
    void anEchoRepeatsFiftyBytesAtMost() {
        assertThat(text(echoing.deliver("EE".repeat(60)))).isEqualTo("100:00" + "EE".repeat(50));
    }

    @Test
    void aRefusalShowsEvenAfterAGoodCommand() {
        echoing.deliver("A201");
        Settings before = echoing.device.settings();
        echoing.device.refuseWrites(true);

        assertThat(text(echoing.deliver("01000258"))).isEqualTo("100:0001000258");
        assertThat(text(echoing.deliver("A301"))).isEqualTo("100:00A301");
        assertThat(text(echoing.deliver("A5FF"))).isEqualTo("100:01A5FF 8:00");

        assertThat(echoing.device.settings()).isEqualTo(before);
        assertThat(echoing.device.logSize()).isEqualTo(5);
        assertThat(echoing.device.downlinks().get(1).outcome()).isEqualTo(Outcome.REFUSED);
        assertThat(echoing.device.unsupportedDownlinks()).isEmpty();
    }

    @Test
    void anIgnoredWriteIsEchoedAsAccepted() {
        echoing.device.ignoreWrites(true);

        assertThat(text(echoing.deliver("A209"))).isEqualTo("100:01A209");
        assertThat(echoing.device.settings().ext()).isEqualTo(Ext.DS18B20);
    }

    private static String text(List<Heard> uplinks) {
        return uplinks.stream()
                .map(uplink -> uplink.port() + ":" + uplink.hex())
                .collect(Collectors.joining(" "));
    }
}
