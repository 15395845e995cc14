package dev.setpoint.app.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TurnstilesTest {
    private final Turnstiles turnstiles = new Turnstiles(2, 2);

    @Test
    void callersOfOneKeyGoInByTurnsAndOthersAtOnce() {
        List<Turnstiles.Pass> passes = Stream.generate(
                        () -> turnstiles.join("a").orElseThrow())
                .limit(4)
                .toList();

        assertThat(passes).map(pass -> pass.turn().isDone()).containsExactly(true, true, false, false);
        assertThat(turnstiles.join("a")).isEmpty();
        assertThat(turnstiles.join("b").orElseThrow().turn()).isDone();

        passes.get(1).close();
        passes.get(1).close();
        assertThat(passes).map(pass -> pass.turn().isDone()).containsExactly(true, true, true, false);
        assertThat(turnstiles.join("a").orElseThrow().turn()).isNotDone();
    }
}
