package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.TestDevice.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceChange;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.reading.Frame;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Course;
import dev.setpoint.domain.rollout.Plan;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.persistence.Engine;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.TestDevice;
import dev.setpoint.persistence.document.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeviceStoreTest extends StoreTest {

    @Test
    void aDeviceComesBackWhole() {
        TestDevice device = device(1)
                .named("Kühlraum 🧊")
                .networkId("eui-1")
                .tag("room", "\"A\"")
                .battery("2.950", true)
                .twin(Samples.twin());
        add(device);

        assertThat(stores.devices().find(acme, id(1))).contains(device.build().device());
        assertThat(stores.devices().find(globex, id(1))).isEmpty();
    }

    @Test
    void manyAreAddedAtOnceOrNone() {
        AssessedDevice first = device(1)
                .named("Kühlraum")
                .networkId("eui-1")
                .tag("room", "A")
                .battery("2.950", true)
                .twin(Samples.twin())
                .build();
        AssessedDevice second = device(2).build();
        write(() -> stores.devices().addAll(acme, List.of(first, second)));

        assertThatThrownBy(() -> write(() -> stores.devices()
                        .addAll(acme, List.of(device(3).build(), device(2).build()))))
                .isInstanceOf(Problem.class);

        assertThat(stores.devices().findAll(acme, Set.of(id(1), id(2), id(3))))
                .containsExactlyInAnyOrder(first.device(), second.device());
        assertThat(stores.devices().findAll(globex, Set.of(id(1)))).isEmpty();
        assertThat(stores.devices().holders(acme, connection, Set.of("eui-1", "free")))
                .isEqualTo(Map.of("eui-1", id(1)));
        assertThat(stores.dialIns().claimed(Set.of(id(1)))).isEmpty();
        assertThat(stores.devices().nextKeys(3))
                .hasSize(3)
                .doesNotHaveDuplicates()
                .doesNotContain(second.device().key());
    }

    @Test
    void anIdIsTakenOnlyWithinItsTenant() {
        add(device(1).named("First"));
        add(device(globex, 1));

        assertThat(call(() -> stores.devices().add(device(1).tag("room", "B").build())))
                .isFalse();

        assertThat(stores.devices().find(acme, id(1))).map(Device::name).contains("First");
        assertThat(stores.fleet().tags(acme, 10)).isEmpty();
    }

    @Test
    void oneUpdateStoresNewsOfSomeDevicesAndRegistrationsOfOthers() {
        TestDevice heard = device(1).running("1.3").workDueAt(NOW);
        TestDevice edited = device(2).networkId("old").tag("room", "A");
        add(heard);
        add(edited);
        UUID other = addConnection(acme);
        var news = new DeviceChange(
                heard.build(), heard.twin(Twin.BLANK).battery("3.000", false).build());
        var edit = new DeviceChange(
                edited.build(),
                edited.named("New").networkId(null).tag("room", "B").on(other).build());

        write(() -> stores.devices().update(acme, List.of(news, edit)));

        assertThat(stores.devices().find(acme, id(1))).contains(news.after().device());
        assertThat(stores.devices().find(acme, id(2))).contains(edit.after().device());
        assertThat(stores.devices().due(acme, connection, NOW, 10)).isEmpty();
        assertThat(stores.fleet().versions(acme)).isEmpty();
        assertThat(stores.fleet().tags(acme, 10)).containsExactly(new Criterion.Tagged("room", "B"));
        assertThat(stores.fleet().count(acme, DeviceFilter.of(new Criterion.Matching("new"))))
                .isEqualTo(1);
    }

    @Test
    void anotherTenantCanNeitherChangeNorRemoveADevice() {
        TestDevice device = device(1);
        DeviceKey key = add(device);
        AssessedDevice before = device.build();

        write(() -> {
            stores.devices()
                    .update(
                            globex,
                            List.of(new DeviceChange(
                                    before, device.named("Taken").build())));
            stores.devices().remove(globex, key);
        });

        assertThat(stores.devices().find(acme, id(1))).contains(before.device());
    }

    @Test
    void lockingReturnsTheTenantsDevicesInKeyOrder() {
        DeviceKey first = add(device(2));
        DeviceKey second = add(device(1));
        DeviceKey foreign = add(device(globex, 3));

        assertThat(call(() -> stores.devices().lock(acme, List.of(second, foreign, first, second, new DeviceKey(-1)))))
                .map(Device::key)
                .containsExactly(first, second);
    }

    @Test
    void transactionsThatLockInOppositeOrdersLoseNoUpdate() {
        List<TestDevice> devices = IntStream.range(0, 4)
                .mapToObj(number -> device(number).named(""))
                .toList();
        List<DeviceKey> keys = devices.stream().map(this::add).toList();

        together(4, thread -> {
            List<DeviceKey> own = new ArrayList<>(keys);
            Collections.rotate(own, thread);
            for (int round = 0; round < 10; round++) {
                write(() -> stores.devices()
                        .update(
                                acme,
                                stores.devices().lock(acme, own).stream()
                                        .map(DeviceStoreTest::lengthenName)
                                        .toList()));
            }
            return thread;
        });

        assertThat(call(() -> stores.devices().lock(acme, keys)))
                .map(Device::name)
                .containsOnly("x".repeat(40));
    }

    private static DeviceChange lengthenName(Device device) {
        var renamed = new Registration(
                device.id(),
                device.model(),
                device.name() + "x",
                Map.of(),
                device.registration().connection(),
                null);
        var after = new Device(device.tenant(), device.key(), NOW, renamed, device.vitals(), device.twin());
        return new DeviceChange(
                new AssessedDevice(device, SyncState.UNMANAGED, List.of(), NOW),
                new AssessedDevice(after, SyncState.UNMANAGED, List.of(), NOW));
    }

    @Test
    void aSenderIsKnownByIdAnywhereAndByNetworkIdOnItsConnection() {
        UUID other = addConnection(acme);
        add(device(1).on(other));
        add(device(2).networkId("a\"{,}\\"));
        add(device(3).networkId("both"));
        add(device(4).networkId("elsewhere").on(other));
        add(device(globex, 5).networkId("foreign"));
        Set<String> networkIds = Set.of("a\"{,}\\", "both", "elsewhere", "foreign", "nul\0");

        assertThat(call(() -> stores.devices().lockSenders(acme, connection, Set.of(id(1), id(3), id(5)), networkIds)))
                .map(Device::id)
                .containsExactly(id(1), id(2), id(3));
    }

    @Test
    void workIsListedByConnectionLongestDueFirst() {
        UUID later = addConnection(acme);
        DeviceKey second = add(device(1).workDueAt(NOW));
        DeviceKey first = add(device(2).workDueAt(NOW.minusSeconds(1)));
        add(device(3).workDueAt(NOW.plusMillis(1)).on(later));
        add(device(4));
        add(device(globex, 5).workDueAt(NOW));

        assertThat(stores.devices().due(acme, connection, NOW, 10)).containsExactly(first, second);
        assertThat(stores.devices().due(acme, connection, NOW, 1)).containsExactly(first);
        assertThat(stores.devices().lanesWithWork(NOW))
                .containsOnlyOnce(new DeviceStore.Lane(acme, connection), new DeviceStore.Lane(globex, connection))
                .doesNotContain(new DeviceStore.Lane(acme, later));
    }

    @Test
    void removalTakesAllThatRefersToTheDevice() {
        DeviceKey key = add(device(1).tag("room", "A").carrying(uniqueId()).interval(600, 1200, Cause.RESET));
        DeviceKey kept = add(device(2));
        var rollout = new Rollout(
                acme,
                uniqueId(),
                "R",
                new Change.Act(Samples.ACTION),
                Plan.startingAt(NOW),
                1,
                "ann",
                NOW,
                Course.before(RolloutState.COMPLETED, NOW, null));
        write(() -> {
            stores.rollouts().add(rollout);
            stores.rollouts().targets().add(acme, rollout.id(), 0, List.of(key, kept));
            for (DeviceKey device : List.of(key, kept)) {
                stores.readings().add(acme, List.of(new Reading(device, 0, NOW, Measurement.EMPTY, NOW)));
                stores.frames()
                        .add(acme, List.of(new Frame(device, NOW, 1, new Payload(2, "00"), null, true, "", null)));
                stores.commands().save(acme, Map.of(device, List.of(TestDevice.command(uniqueId(), NOW))));
            }
        });

        write(() -> stores.devices().remove(acme, key));

        assertThat(stores.devices().find(acme, id(1))).isEmpty();
        assertThat(history(key)).containsOnly(0);
        assertThat(history(kept)).containsOnly(1);
        assertThat(stores.fleet().tags(acme, 10)).isEmpty();
        assertThat(stores.fleet().driftGroups(acme, 10)).isEmpty();
        assertThat(stores.rollouts().targets().waiting(acme, rollout.id(), 0, 10))
                .containsExactly(kept);
    }

    private List<Integer> history(DeviceKey key) {
        return List.of(
                stores.readings().list(acme, key, TimeRange.ALWAYS, null, 10).size(),
                stores.frames().list(acme, key, ALL).items().size(),
                stores.commands().list(acme, key, ALL).items().size());
    }

    @Test
    void aWorkerPassesOverWhatAnotherNodeHolds() {
        assumeThat(engine).isEqualTo(Engine.POSTGRESQL);
        DeviceKey held = add(device(1));
        DeviceKey free = add(device(2));

        List<Device> claimed = call(() -> {
            stores.devices().lock(acme, List.of(held));
            return together(1, other -> call(() -> stores.devices().claim(acme, List.of(held, free))))
                    .get(0);
        });

        assertThat(claimed).map(Device::key).containsExactly(free);
    }
}
