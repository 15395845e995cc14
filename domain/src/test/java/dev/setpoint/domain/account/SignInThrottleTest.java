package dev.setpoint.domain.account;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.common.AddressRange;
import java.net.InetAddress;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignInThrottleTest {
    private static final Instant START = Instant.parse("2026-03-01T00:00:00Z");
    private static final InetAddress OFFICE = address("192.0.2.1");

    private final SignInThrottle throttle = new SignInThrottle();

    @Test
    void allowsTenTriesPerNameInFiveMinutesFromAnywhere() {
        IntStream.range(0, 10).forEach(guess -> throttle.admit("ops", address("198.51.100." + guess), START));

        assertThatThrownBy(() -> throttle.admit("ops", OFFICE, START.plusSeconds(299)))
                .hasMessageContaining("for this name");
        throttle.admit("other", OFFICE, START);
        throttle.admit("ops", OFFICE, START.plusSeconds(300));
    }

    @Test
    void allowsFiftyWrongTriesPerClientHoweverManyAreRight() {
        for (int guess = 0; guess < 50; guess++) {
            throttle.admit("own", OFFICE, START);
            throttle.succeeded("own", OFFICE);
            throttle.admit("name-" + guess, OFFICE, START);
        }

        assertThatThrownBy(() -> throttle.admit("ops", OFFICE, START)).hasMessageContaining("from your address");
        throttle.admit("ops", address("192.0.2.2"), START);
    }

    @Test
    void anIpv6NetworkIsOneClient() {
        IntStream.range(0, 50).forEach(guess -> throttle.admit("name-" + guess, address("2001:db8::" + guess), START));

        assertThatThrownBy(() -> throttle.admit("ops", address("2001:db8::ffff"), START))
                .hasMessageContaining("from your address");
        throttle.admit("ops", address("2001:db8:0:1::1"), START);
    }

    private static InetAddress address(String text) {
        return AddressRange.address(text).orElseThrow();
    }
}
