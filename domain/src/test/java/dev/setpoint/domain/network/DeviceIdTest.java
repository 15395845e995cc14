package dev.setpoint.domain.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceIdTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a84041000181c2f7",
                " A8 40 41 00 01 81 C2 F7 ",
                "a8:40:41:00:01:81:c2:f7",
                "A8-40-41-00-01-81-C2-F7",
                "0xA84041000181C2F7"
            })
    void readsAnIdAsPeopleWriteIt(String text) {
        assertThat(DeviceId.parse("id", text).value()).isEqualTo("A84041000181C2F7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "A84041000181C2F", "A84041000181C2F7A", "G84041000181C2F7", "8.6126E+14"})
    void refusesAnythingElse(String text) {
        assertThatThrownBy(() -> DeviceId.parse("id", text)).hasMessageContaining("16 hex digits");
    }
}
