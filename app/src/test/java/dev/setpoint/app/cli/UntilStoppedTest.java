package dev.setpoint.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class UntilStoppedTest {

    @Test
    void aShutdownThatHangsIsNotWaitedFor() {
        var hanging = new CompletableFuture<Void>();

        assertThat(UntilStopped.runWithin(Duration.ofMillis(1), hanging::join)).isFalse();
        hanging.complete(null);
        assertThat(UntilStopped.runWithin(Duration.ofDays(1), hanging::join)).isTrue();
    }
}
