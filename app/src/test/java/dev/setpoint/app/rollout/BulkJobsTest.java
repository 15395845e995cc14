package dev.setpoint.app.rollout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.bulk.Job;
import dev.setpoint.domain.bulk.Jobs;
import dev.setpoint.domain.bulk.Operation;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.tts.TtsApplication;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Each bulk operation, and what it means for the devices afterwards. */
class BulkJobsTest extends WithOperator {
    @Test
    void aJobRunsInTheBackgroundOutlastsARestartAndHasAResultForEachDevice() {
        customer.installFreezer("1.4.1");
        customer.install("", spec -> spec);

        Jobs.Progress started =
                cases().jobs().start(ada, tenant, DeviceFilter.ALL, new Operation.Tag(Map.of("kind", "freezer")), "");
        assertThat(started.byResult()).isEqualTo(Map.of(Job.Result.WAITING, 2L));
        rig.restart();
        rig.catchUp();

        assertThat(cases().jobs().get(ada, tenant, started.job().id()).byResult())
                .isEqualTo(Map.of(Job.Result.DONE, 1L, Job.Result.UNCHANGED, 1L));
        assertThat(bulk(FREEZERS.toFilter(), new Operation.Untag(Set.of("kind"))))
                .hasSize(2);
        assertThat(cases().fleet().count(ada, tenant, FREEZERS.toFilter())).isZero();
    }

    @Test
    void aDeclaredVersionDoesNotOverruleADevicesOwnWord() {
        customer.install("", spec -> spec.firmware("1.5.6"));
        complete(doing("requestStatus"));
        Lht65n unknown = customer.install("", spec -> spec.firmware("1.3.1"));

        assertThat(bulk(DeviceFilter.ALL, new Operation.DeclareFirmware(Version.parse("1.3.1"))))
                .extracting(Job.Item::result)
                .containsExactly(Job.Result.FAILED, Job.Result.DONE);
        assertThat(device(unknown).device().firmware().inWords()).isEqualTo("1.3.1");
    }

    @Test
    void aMovedDeviceGetsItsCommandsThroughTheNewConnection() {
        TtsApplication application = rig.simulation().thingsStack().addApplication(customer.id() + "-second");
        JsonNode connection = customer.api()
                .post(
                        "/connections",
                        "{'name':'Second','kind':'tts','baseUrl':'%s','applicationId':'%s-second','apiKey':'%s'}"
                                .formatted(rig.simulation().thingsStack().url(), customer.id(), application.apiKey()))
                .json(201);
        application
                .webhook()
                .pointAt(
                        URI.create(connection.get("webhookUrl").asText()),
                        "Bearer " + connection.get("webhookSecret").asText());
        Lht65n before = freezer();
        before.goSilent();
        UUID rollout = start(setting(every(10)));
        rig.catchUp();

        bulk(
                only(before),
                new Operation.Move(UUID.fromString(connection.get("id").asText())));
        Lht65n after = rig.simulation()
                .add(application, Lht65n.withEui(before.devEui()).deviceId("moved"));

        untilIn(rollout, RolloutState.COMPLETED);
        assertThat(received(after)).contains(EVERY_10_MINUTES);
        assertThat(outcomes(rollout)).containsExactly(Outcome.IN_SYNC);
    }

    @Test
    void aRetiredDeviceGetsNothingUntilItIsReinstated() {
        Lht65n sensor = freezer();
        UUID rollout = start(newestOf(profile(forFreezers(every(10)))));
        rig.catchUp();

        bulk(only(sensor), new Operation.Retire());
        pass(Duration.ofHours(1));

        assertThat(sensor.downlinks()).isEmpty();
        assertThat(outcomes(rollout)).containsExactly(Outcome.NOT_APPLICABLE);
        assertThat(cases().fleet().count(ada, tenant, DeviceFilter.ALL)).isZero();

        bulk(DeviceFilter.ALL, new Operation.Reinstate());
        untilInSync(sensor);
        assertThat(minutes(sensor)).isEqualTo(10);
    }

    @Test
    void deletingTakesTheNumberOfDevicesTyped() {
        freezers(2);
        UUID rollout = start(setting(every(10)));
        assertThatThrownBy(() -> bulk(ada, DeviceFilter.ALL, new Operation.Delete(), "delete 1"))
                .hasMessageContaining("\"delete 2\"");

        assertThat(bulk(ada, DeviceFilter.ALL, new Operation.Delete(), "delete 2"))
                .extracting(Job.Item::result)
                .containsExactly(Job.Result.DONE, Job.Result.DONE);

        assertThat(cases().fleet().count(ada, tenant, DeviceFilter.of(new Criterion.EvenIfRetired())))
                .isZero();
        untilIn(rollout, RolloutState.COMPLETED);
    }

    @Test
    void aTransferredSensorGetsTheOtherTenantsProfileAndLeavesItsHistory() {
        Customer buyer = rig.newCustomer();
        TenantId other = new TenantId(buyer.id());
        UUID theirs = cases().profiles()
                .create(ROOT, other, forFreezers(every(10)), "")
                .newest()
                .profile();
        cases().rollouts().start(ROOT, other, cases().profiles().rolloutOf(ROOT, other, theirs, null));
        Lht65n sold = freezer();
        Operation transfer = new Operation.Transfer(other, UUID.fromString(buyer.connectionId()));
        assertThatThrownBy(() -> bulk(only(sold), transfer)).hasMessageContaining("platform admin");

        assertThat(bulk(ROOT, only(sold), transfer, ""))
                .extracting(Job.Item::result)
                .containsExactly(Job.Result.DONE);

        String readings = "/devices/" + sold.devEui() + "/readings";
        assertThat(device(sold).state()).isEqualTo(SyncState.RETIRED);
        assertThat(customer.api().read(readings).get("items")).isNotEmpty();
        assertThat(buyer.api().read(readings).get("items")).isEmpty();
        sold.goSilent();
        Lht65n rejoined = rig.simulation()
                .add(buyer.application(), Lht65n.withEui(sold.devEui()).deviceId("bought"));
        until(() -> buyer.state(rejoined).equals("in_sync"));
        assertThat(minutes(rejoined)).isEqualTo(10);
    }
}
