package dev.setpoint.domain.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Drivers;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ModelNamesTest {
    private final ModelNames names =
            new ModelNames(new Drivers(List.of(named("Acme & Co.", "T1-E"), named(null, "X9"))));

    @Test
    void aModelIsKnownInAnySpellingAndAfterItsMakersName() {
        assertThat(List.of("T1-E", "t1 e", "ACME & Co T1-E", "x-9"))
                .map(text -> names.driver(text).model())
                .containsExactly("T1-E", "T1-E", "T1-E", "X9");
    }

    @Test
    void aMakerThatNoDriverNamesIsRefused() {
        assertThatThrownBy(() -> names.driver("Other X9"))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("Use one of: T1-E, X9");
    }

    /** Returns a driver that has its two names, and nothing else. */
    private static DeviceDriver named(String maker, String model) {
        return (DeviceDriver) Proxy.newProxyInstance(
                DeviceDriver.class.getClassLoader(),
                new Class<?>[] {DeviceDriver.class},
                (driver, method, arguments) -> method.getName().equals("maker") ? Optional.ofNullable(maker) : model);
    }
}
