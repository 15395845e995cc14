package dev.setpoint.domain.account;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignInThrottleTest {
    @Test
    void allowsTenTriesPerNameInFiveMinutes() {
        SignInThrottle throttle = new SignInThrottle();
        Instant start = Instant.parse("2026-03-01T00:00:00Z");
        IntStream.range(0, 10).forEach(guess -> throttle.admit("ops", start));

        assertThatThrownBy(() -> throttle.admit("ops", start.plusSeconds(299))).hasMessageContaining("Too many");
        throttle.admit("other", start);
        throttle.admit("ops", start.plusSeconds(300));
    }
}
