package dev.setpoint.persistence.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.reading.Frame;
import dev.setpoint.persistence.StoreTest;
import java.util.List;
import org.junit.jupiter.api.Test;

class FrameStoreTest extends StoreTest {

    @Test
    void framesAreKeptOnceAndListedNewestFirst() {
        DeviceKey device = add(device(1));
        var empty = new Frame(device, NOW, 7, new Payload(0, ""), null, false, "No payload", null);
        var sameTime = new Frame(
                device, NOW, 4_294_967_295L, new Payload(2, "00FF"), -120, true, "4 °C", "Its clock is not set");
        var longest = new Frame(
                device, NOW.plusMillis(1), 0, new Payload(3, "AB".repeat(Payload.MAX_BYTES)), -1, true, "Log", null);
        var doubled = new Frame(device, NOW, 7, new Payload(2, "01"), -80, true, "Again", null);

        write(() -> stores.frames().add(acme, List.of(empty, doubled, longest)));
        write(() -> stores.frames().add(acme, List.of(doubled, sameTime)));

        assertThat(stores.frames().list(acme, device, ALL).items()).containsExactly(longest, sameTime, empty);
        assertThat(stores.frames().list(acme, device, new Window(2, 5))).isEqualTo(new Page<>(List.of(empty), 3));
        assertThat(stores.frames().list(globex, device, ALL)).isEqualTo(new Page<>(List.of(), 0));
    }

    @Test
    void aBatchTakesTextThatPostgresWouldRefuse() {
        DeviceKey device = add(device(1));

        write(() -> stores.frames()
                .add(acme, List.of(new Frame(device, NOW, 1, new Payload(2, "00"), null, false, "a\0b", null))));

        assertThat(stores.frames().list(acme, device, ALL).items())
                .map(Frame::summary)
                .containsExactly("a�b");
    }
}
