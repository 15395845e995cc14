package dev.setpoint.persistence.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class RecentTest {
    private final Recent<String, String> recent = new Recent<>();

    @Test
    void aRowThatWasReadBeforeAChangeIsNotRememberedAfterIt() {
        assertThat(recent.get("key", () -> {
                    recent.forget();
                    return Optional.of("old");
                }))
                .contains("old");

        assertThat(recent.get("key", () -> Optional.of("new"))).contains("new");
    }

    @Test
    void whatIsAbsentIsAskedForAgain() {
        assertThat(recent.get("key", Optional::empty)).isEmpty();

        assertThat(recent.get("key", () -> Optional.of("added"))).contains("added");
    }
}
