package dev.setpoint.app.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SharedCallTest {

    private final List<Runnable> started = new ArrayList<>();

    @Test
    void aCallThatHangsIsGivenUpOnAndNotRepeated() {
        var call = new SharedCall<>(() -> "late", started::add, Duration.ZERO);

        assertThat(List.of(call.ask().join(), call.ask().join())).allMatch(Optional::isEmpty);
        assertThat(started).hasSize(1);
    }

    @Test
    void aFailureIsNoAnswerAndTheNextCallerAsksAgain() {
        Deque<String> answers = new ArrayDeque<>();
        var call = new SharedCall<>(answers::remove, Runnable::run, Duration.ofDays(1));

        assertThat(call.ask().join()).isEmpty();
        answers.add("back");
        assertThat(call.ask().join()).contains("back");
    }
}
