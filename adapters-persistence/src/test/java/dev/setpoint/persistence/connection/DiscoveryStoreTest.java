package dev.setpoint.persistence.connection;

import static dev.setpoint.persistence.TestDevice.id;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.discovery.DiscoveredDevice;
import dev.setpoint.persistence.StoreTest;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DiscoveryStoreTest extends StoreTest {

    @Test
    void aSightingKeepsTheFirstTimeTheLatestTimeAndTheNetworkId() {
        record(acme, 10, seen(1, "freezer", 0));
        record(acme, 10, seen(1, null, 20), seen(1, null, 10));

        assertThat(stores.discovered().list(acme, ALL).items())
                .containsExactly(new DiscoveredDevice(id(1), connection, "freezer", NOW, NOW.plusSeconds(20)));
    }

    @Test
    void aFullListTakesNoNewDevicesButStillUpdatesItsOwn() {
        record(globex, 2, seen(8, null, 0), seen(9, null, 0));
        record(acme, 2, seen(3, null, 0), seen(3, null, 0), seen(2, null, 0), seen(1, null, 0));
        record(acme, 2, seen(4, null, 0), seen(3, "named", 0));

        assertThat(stores.discovered().list(acme, ALL).items()).containsExactly(seen(2, null, 0), seen(3, "named", 0));
        assertThat(stores.discovered().list(acme, new Window(1, 1)))
                .isEqualTo(new Page<>(List.of(seen(3, "named", 0)), 2));
    }

    @Test
    void findingAndRemovingStayWithinTheTenant() {
        record(acme, 10, seen(1, null, 0), seen(2, null, 0));
        record(globex, 10, seen(1, null, 5), seen(3, null, 5));

        write(() -> stores.discovered().remove(acme, Set.of(id(1), id(3))));

        assertThat(stores.discovered().find(acme, Set.of(id(1), id(2), id(3)))).containsExactly(seen(2, null, 0));
        assertThat(stores.discovered().find(acme, Set.of())).isEmpty();
        assertThat(stores.discovered().list(globex, ALL).total()).isEqualTo(2);
    }

    private DiscoveredDevice seen(int number, String networkId, int second) {
        return new DiscoveredDevice(
                id(number), connection, networkId, NOW.plusSeconds(second), NOW.plusSeconds(second));
    }

    private void record(TenantId tenant, int capacity, DiscoveredDevice... devices) {
        write(() -> stores.discovered().record(tenant, List.of(devices), capacity));
    }
}
