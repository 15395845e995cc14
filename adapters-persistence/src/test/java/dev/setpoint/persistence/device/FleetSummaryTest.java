package dev.setpoint.persistence.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceChange;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DriftGroup;
import dev.setpoint.domain.device.FirmwareGroup;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.TestDevice;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FleetSummaryTest extends StoreTest {

    @BeforeEach
    void addAnotherTenantsDevice() {
        add(device(globex, 1).model("GL601").running("9.9").tag("a", "foreign").interval(600, 1200, Cause.RESET));
    }

    @Test
    void statesModelsAndVersionsAreSummedUp() {
        add(device(1).in(SyncState.IN_SYNC).model("LHT65S").running("1.10"));
        add(device(2).in(SyncState.IN_SYNC).running("1.9.3"));
        add(device(3).in(SyncState.PENDING).running("1.9.3"));
        add(device(4).in(SyncState.IN_SYNC));

        assertThat(stores.fleet().countByFirmware(acme))
                .containsExactly(
                        new FirmwareGroup("LHT65N", Version.parse("1.9.3"), 2),
                        new FirmwareGroup("LHT65N", null, 1),
                        new FirmwareGroup("LHT65S", Version.parse("1.10"), 1));

        assertThat(stores.fleet().countByState(acme)).isEqualTo(Map.of(SyncState.IN_SYNC, 3L, SyncState.PENDING, 1L));
        assertThat(stores.fleet().versions(acme)).containsExactly(new Version(1, 9, 3), new Version(1, 10, 0));
        assertThat(stores.fleet().models(acme, DeviceFilter.ALL)).containsExactly("LHT65N", "LHT65S");
        assertThat(stores.fleet().models(acme, DeviceFilter.only(TestDevice.id(1))))
                .containsExactly("LHT65S");
    }

    @Test
    void countsFollowChangesAndRemovalsThatOverlap() {
        List<Long> kept = together(6, thread -> {
            long left = 0;
            for (int number = 20 * thread; number < 20 * (thread + 1); number++) {
                TestDevice device = device(number).in(SyncState.PENDING);
                DeviceKey key = add(device);
                var change = new DeviceChange(
                        device.build(),
                        device.in(SyncState.IN_SYNC).running("1.4").build());
                write(() -> stores.devices().update(acme, List.of(change)));
                if (number % 4 == 0) {
                    write(() -> stores.devices().remove(acme, key));
                } else {
                    left++;
                }
            }
            return left;
        });

        assertThat(kept).containsOnly(15L);
        assertThat(stores.fleet().countByState(acme)).isEqualTo(Map.of(SyncState.IN_SYNC, 90L));
        assertThat(stores.fleet().countByFirmware(acme))
                .containsExactly(new FirmwareGroup("LHT65N", Version.parse("1.4"), 90));
        assertThat(stores.fleet().count(acme, DeviceFilter.of(new Criterion.Running(null))))
                .isZero();
    }

    @Test
    void aStateThatAnotherReleaseStoredLeavesTheCounts() {
        TestDevice device = device(1).in(SyncState.DRIFTED);
        add(device);
        var change = new DeviceChange(
                device.in(SyncState.PENDING).build(),
                device.in(SyncState.IN_SYNC).build());

        write(() -> stores.devices().update(acme, List.of(change)));

        assertThat(stores.fleet().countByState(acme)).isEqualTo(Map.of(SyncState.IN_SYNC, 1L));
    }

    @Test
    void theMostUsedTagsAreListedInOrder() {
        add(device(1).tag("site", "north").tag("kind", "fridge"));
        add(device(2).tag("site", "north").tag("kind", "Walk-in"));

        assertThat(stores.fleet().tags(acme, 2))
                .containsExactly(new Criterion.Tagged("kind", "Walk-in"), new Criterion.Tagged("site", "north"));
    }

    @Test
    void driftIsGroupedByCauseAndValuesLargestFirst() {
        TestDevice reset = device(1).interval(600, 1200, Cause.RESET);
        add(reset);
        add(device(2).interval(600, 1200, Cause.RESET));
        add(device(3).interval(600, 1200, Cause.CHANGED));
        add(device(4).interval(600, 60, Cause.RESET));
        add(device(5).interval(600, 600, Cause.PROVEN));

        List<DriftGroup> groups = stores.fleet().driftGroups(acme, 10);

        assertThat(groups).map(DriftGroup::devices).containsExactly(2L, 1L, 1L);
        assertThat(groups.subList(1, 3)).map(DriftGroup::id).isSorted();
        assertThat(stores.fleet().driftGroups(acme, 1))
                .containsExactly(new DriftGroup(
                        reset.build().settings().get(0).driftGroup().orElseThrow(),
                        TestDevice.INTERVAL,
                        Cause.RESET,
                        SettingValue.scalar(600),
                        SettingValue.scalar(1200),
                        2));
    }

    @Test
    void aRepairedDeviceLeavesItsDriftGroup() {
        TestDevice device = device(1).interval(600, 1200, Cause.RESET);
        add(device);
        var repair = new DeviceChange(
                device.build(), device.interval(600, 600, Cause.PROVEN).build());

        write(() -> stores.devices().update(acme, List.of(repair)));

        assertThat(stores.fleet().driftGroups(acme, 10)).isEmpty();
        assertThat(stores.fleet().countByState(acme)).isEqualTo(Map.of(SyncState.IN_SYNC, 1L));
    }
}
