package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.TestDevice.id;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceOrder;
import dev.setpoint.domain.device.DeviceOrder.By;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.TestDevice;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FleetOrderTest extends StoreTest {

    @Test
    void namesSortInAnyCaseAndTiesById() {
        add(device(5).named("b"));
        add(device(4).named("B"));
        add(device(3).named("Ärger"));
        add(device(2).named("a z"));
        add(device(1).named("Ab"));

        assertOrder(By.NAME, false, 2, 1, 4, 5, 3);
        assertOrder(By.NAME, true, 3, 4, 5, 1, 2);
        assertOrder(By.ID, true, 5, 4, 3, 2, 1);
    }

    @Test
    void absentValuesComeLastInBothDirections() {
        add(device(1));
        add(device(2).running("1.10").seenAt(NOW).battery("10.000", false));
        add(device(3).running("1.9.255").seenAt(NOW.minusMillis(1)).battery("2.999", false));

        for (By by : List.of(By.FIRMWARE, By.LAST_SEEN, By.BATTERY)) {
            assertOrder(by, false, 3, 2, 1);
            assertOrder(by, true, 2, 3, 1);
        }
    }

    @Test
    void statesSortInTheirOwnOrder() {
        List<SyncState> states = List.of(SyncState.values());
        int[] numbers =
                IntStream.range(0, states.size()).map(index -> 100 - index).toArray();
        for (int index = 0; index < numbers.length; index++) {
            add(device(numbers[index]).in(states.get(index)));
        }

        assertOrder(By.STATE, false, numbers);
    }

    @Test
    void aWindowAndAWalkContinueWhereTheLastEnded() {
        IntStream.of(4, 2, 3, 1).forEach(number -> add(device(number)));

        assertThat(stores.fleet()
                        .search(
                                acme,
                                DeviceFilter.of(new Criterion.EvenIfRetired()),
                                DeviceOrder.BY_NAME,
                                new Window(1, 2)))
                .map(Device::id)
                .containsExactly(id(2), id(3));
        assertThat(stores.fleet().walk(acme, DeviceFilter.of(new Criterion.EvenIfRetired()), id(1), 2))
                .map(Device::id)
                .containsExactly(id(2), id(3));
    }

    private void assertOrder(By by, boolean descending, int... numbers) {
        assertThat(stores.fleet()
                        .search(
                                acme,
                                DeviceFilter.of(new Criterion.EvenIfRetired()),
                                new DeviceOrder(by, descending),
                                ALL))
                .as("by %s", by)
                .map(Device::id)
                .isEqualTo(IntStream.of(numbers).mapToObj(TestDevice::id).toList());
    }
}
