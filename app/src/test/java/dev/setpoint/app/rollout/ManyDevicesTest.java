package dev.setpoint.app.rollout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.setpoint.domain.bulk.Operation;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.fleet.DeviceForm;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.rollout.Control;
import dev.setpoint.domain.rollout.Outcome;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** More devices than one step takes, so that every pass must go on from where it stopped. */
class ManyDevicesTest extends WithOperator {
    private static final int DEVICES = 520;

    @Test
    void everyPassReachesEachDeviceOnceThoughSetpointRestartsBetweenItsSteps() {
        UUID connection =
                cases().connections().list(ada, tenant).get(0).connection().id();
        cases().inventory()
                .addAll(
                        ada,
                        tenant,
                        "device.register",
                        IntStream.range(0, DEVICES)
                                .mapToObj(number -> new DeviceForm(
                                        new DeviceId("A84041FF%08X".formatted(number)),
                                        "LHT65N",
                                        connection,
                                        "",
                                        Map.of(),
                                        Version.parse("1.4.1"),
                                        null))
                                .toList());

        UUID rollout = start(setting(every(10)));
        assertThat(progress(rollout).byOutcome())
                .containsOnly(entry(Outcome.SENDING, 500L), entry(Outcome.WAITING, 20L));
        rig.restart();
        rig.catchUp();
        assertAll(rollout, Outcome.SENDING);

        steer(rollout, Control.PAUSE);
        assertAll(rollout, Outcome.HELD);
        steer(rollout, Control.RESUME);
        assertAll(rollout, Outcome.SENDING);

        UUID undo = steer(rollout, Control.ROLL_BACK);
        assertAll(undo, Outcome.NOT_APPLICABLE);
        assertThat(cases().fleet().count(ada, tenant, DeviceFilter.of(new Criterion.InState(SyncState.UNMANAGED))))
                .isEqualTo(DEVICES);

        bulk(DeviceFilter.ALL, new Operation.Retire());
        assertThat(cases().fleet().count(ada, tenant, DeviceFilter.of(new Criterion.InState(SyncState.RETIRED))))
                .isEqualTo(DEVICES);
    }

    @Test
    void aProfileForThousandsIsInForceAtOnceAndReachesThemAllAfterARestart() {
        int devices = 2100;
        customer.api()
                .post(
                        "/devices/import?model=LHT65N",
                        IntStream.range(0, devices)
                                .mapToObj("A84041FF%08X,freezer"::formatted)
                                .collect(Collectors.joining("\n", "DevEUI,Kind\n", "")))
                .json(200);

        UUID rollout = start(newestOf(profile(forFreezers(every(10)))));
        assertThat(progress(rollout).byOutcome()).containsOnly(entry(Outcome.WAITING, (long) devices));
        assertThat(progress(rollout).rollout().course().inForce()).isTrue();
        rig.restart();
        rig.catchUp();

        assertThat(progress(rollout).byOutcome()).containsOnly(entry(Outcome.SENDING, (long) devices));
        assertThat(customer.api()
                        .get("/rollouts/" + rollout + "/result")
                        .body()
                        .lines()
                        .skip(1))
                .hasSize(devices)
                .doesNotHaveDuplicates();
        assertThat(customer.api()
                        .read("/devices?tag=kind:freezer&sort=name&descending=true&limit=1")
                        .at("/items/0/id")
                        .asText())
                .isEqualTo("A84041FF%08X".formatted(devices - 1));
        assertThat(customer.api()
                        .read("/devices?sort=battery&descending=true&limit=1")
                        .at("/items/0/id")
                        .asText())
                .isEqualTo("A84041FF00000000");
    }

    private void assertAll(UUID rollout, Outcome outcome) {
        assertThat(progress(rollout).byOutcome()).containsOnly(entry(outcome, (long) DEVICES));
    }
}
