package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.TestDevice.id;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceChange;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DeviceOrder;
import dev.setpoint.domain.device.FirmwareGroup;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.TestDevice;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FleetFilterTest extends StoreTest {

    @Test
    void eachCriterionFindsItsDevicesInItsTenantOnly() {
        UUID other = addConnection(acme);
        TestDevice drifted = device(7).interval(600, 1200, Cause.RESET);
        add(device(1).model("LHT65S"));
        add(device(2).tag("kind", "freezer"));
        add(device(3).tag("kind", "Freezer").on(other));
        add(device(4).running("1.4.1"));
        add(device(5).silentFrom(NOW));
        add(device(6).battery("2.400", true));
        add(drifted);
        add(device(globex, 8)
                .model("LHT65S")
                .tag("kind", "freezer")
                .running("1.4.1")
                .silentFrom(NOW)
                .battery("2.400", true)
                .interval(600, 1200, Cause.RESET));

        assertFinds(new Criterion.OfModel("LHT65S"), 1);
        assertFinds(new Criterion.Tagged("kind", "freezer"), 2);
        assertFinds(new Criterion.OnConnection(other), 3);
        assertFinds(new Criterion.Running(new Version(1, 4, 1)), 4);
        assertFinds(new Criterion.Running(null), 1, 2, 3, 5, 6, 7);
        assertFinds(new Criterion.SilentAt(NOW), 5);
        assertFinds(new Criterion.SilentAt(NOW.minusMillis(1)));
        assertFinds(new Criterion.LowBattery(), 6);
        assertFinds(new Criterion.InState(SyncState.DRIFTED), 7);
        assertFinds(
                new Criterion.InDriftGroup(
                        drifted.build().settings().get(0).driftGroup().orElseThrow()),
                7);
        assertFinds(new Criterion.IdIn(Set.of(id(2), id(3), id(8))), 2, 3);
        assertFinds(new Criterion.IdIn(Set.of()));
    }

    @Test
    void aDeviceMustMeetEveryCriterion() {
        add(device(1).tag("kind", "freezer").tag("site", "north"));
        add(device(2).tag("kind", "freezer").tag("site", "south"));
        add(device(3).tag("kind", "freezer").tag("site", "north"));

        assertFinds(
                DeviceFilter.of(
                        new Criterion.Tagged("kind", "freezer"),
                        new Criterion.Tagged("site", "north"),
                        new Criterion.IdIn(Set.of(id(1), id(2))),
                        new Criterion.IdIn(Set.of(id(1), id(3)))),
                1);
    }

    @Test
    void aFilterTakesAsManyTagsAsADeviceCanHave() {
        TestDevice device = device(1);
        DeviceFilter filter = DeviceFilter.ALL;
        for (int tag = 0; tag < 30; tag++) {
            device.tag("key" + tag, "value");
            filter = filter.and(new Criterion.Tagged("key" + tag, "value"));
        }
        add(device);

        assertFinds(filter, 1);
        assertFinds(filter.and(new Criterion.Tagged("key0", "other")));
    }

    @Test
    void aFilterTakesTheLongestListOfIds() {
        add(device(1));
        add(device(Criterion.IdIn.MAX_IDS));

        assertFinds(
                new Criterion.IdIn(IntStream.range(0, Criterion.IdIn.MAX_IDS)
                        .mapToObj(TestDevice::id)
                        .collect(toSet())),
                1);
    }

    @Test
    void textIsFoundInAnyCaseInIdNameNetworkIdAndTagValues() {
        add(device(0xABC).named("KÜHLRAUM I"));
        add(device(2).networkId("Eui-North"));
        add(device(3).tag("site", "ΟΔΟΣΑ"));

        assertFinds(new Criterion.Matching("0abc"), 0xABC);
        assertFinds(new Criterion.Matching("kühlraum i"), 0xABC);
        assertFinds(new Criterion.Matching("I-NOR"), 2);
        assertFinds(new Criterion.Matching("ΟΔΟΣ"), 3);
        assertFinds(new Criterion.Matching("site"));
        assertFinds(new Criterion.Matching("abc\nkühl"));
    }

    @Test
    void searchTextIsNeverAPattern() {
        add(device(1).named("50% a_b c\\d e!f it's"));
        add(device(2).named("Plain"));

        for (String text : List.of("%", "_", "\\", "!", "'", "% a_b c\\d e!")) {
            assertFinds(new Criterion.Matching(text), 1);
        }
        assertFinds(new Criterion.Matching("\0"));
        assertFinds(new Criterion.Tagged("\0", "\0"));
    }

    @Test
    void aRetiredDeviceIsFoundOnlyWhenItIsAskedFor() {
        add(device(1).running("1.4.1"));
        add(device(2).running("1.3.0").in(SyncState.RETIRED));

        assertFinds(DeviceFilter.ALL, 1);
        assertFinds(new Criterion.OfModel("LHT65N"), 1);
        assertFinds(new Criterion.InState(SyncState.RETIRED), 2);
        assertFinds(new Criterion.IdIn(Set.of(id(1), id(2))), 1, 2);
        assertFinds(new Criterion.EvenIfRetired(), 1, 2);
        assertThat(stores.fleet().versions(acme)).containsExactly(new Version(1, 4, 1));
        assertThat(stores.fleet().countByFirmware(acme))
                .containsExactly(new FirmwareGroup("LHT65N", new Version(1, 4, 1), 1));
    }

    @Test
    void aFirmwareRangeHasItsStartButNotItsEndNorAnUnknownVersion() {
        add(device(1).running("1.3.0"));
        add(device(2).running("1.9.0"));
        add(device(3).running("1.10.0"));
        add(device(4));

        assertFinds(new Criterion.RunningWithin(new Versions(new Version(1, 3, 0), new Version(1, 10, 0))), 1, 2);
        assertFinds(new Criterion.RunningWithin(Versions.since(new Version(1, 3, 1))), 2, 3);
        assertFinds(new Criterion.RunningWithin(Versions.ALL), 1, 2, 3);
    }

    @Test
    void theDevicesThatCarryAProfileAreFollowedAsTheyChange() {
        UUID freezers = uniqueId();
        UUID north = uniqueId();
        TestDevice both = device(1).carrying(freezers, north);
        AssessedDevice before = both.build();
        add(both);
        add(device(2).carrying(north));
        add(device(globex, 3).carrying(freezers));
        assertFinds(new Criterion.Carrying(freezers), 1);
        assertFinds(new Criterion.Carrying(north), 1, 2);

        write(() -> stores.devices()
                .update(
                        acme,
                        List.of(new DeviceChange(before, both.carrying(freezers).build()))));

        assertFinds(new Criterion.Carrying(freezers), 1);
        assertFinds(new Criterion.Carrying(north), 2);
    }

    @Test
    void aCandidateForAWaveIsHeardOnlyIfItHasSentAndIsNotSilent() {
        DeviceKey heard = add(device(1).running("1.4.1").seenAt(NOW));
        DeviceKey silent = add(device(2).seenAt(NOW).silentFrom(NOW));
        DeviceKey never = add(device(3).model("LHT52"));

        assertThat(stores.fleet().candidates(acme, DeviceFilter.ALL, NOW))
                .containsExactly(
                        new FleetStore.Candidate(heard, "LHT65N", new Version(1, 4, 1), true),
                        new FleetStore.Candidate(silent, "LHT65N", null, false),
                        new FleetStore.Candidate(never, "LHT52", null, false));
    }

    private void assertFinds(Criterion criterion, int... numbers) {
        assertFinds(DeviceFilter.of(criterion), numbers);
    }

    private void assertFinds(DeviceFilter filter, int... numbers) {
        List<Device> found = stores.fleet().search(acme, filter, new DeviceOrder(DeviceOrder.By.ID, false), ALL);
        assertThat(found)
                .map(Device::id)
                .isEqualTo(IntStream.of(numbers).mapToObj(TestDevice::id).toList());
        assertThat(stores.fleet().walk(acme, filter, null, 100)).isEqualTo(found);
        assertThat(stores.fleet().count(acme, filter)).isEqualTo(numbers.length);
        assertThat(stores.fleet().keys(acme, filter))
                .map(DeviceKey::value)
                .isEqualTo(found.stream()
                        .map(device -> device.key().value())
                        .sorted()
                        .toList());
    }
}
