package dev.setpoint.app.rollout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.bulk.Operation;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.configuration.Upkeep;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.profile.Definition;
import dev.setpoint.domain.profile.ProfileFiles;
import dev.setpoint.domain.rollout.Control;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.Provenance;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.simulator.lht65n.Alarm;
import dev.setpoint.simulator.lht65n.Firmware;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Which values profiles give devices, as both change. */
class ProfilesTest extends WithOperator {
    private static final PlanForm ONE_THEN_BY_HAND = firstTo(1, Duration.ZERO, true);

    @Test
    void anOverrideBeatsTheHigherPriorityWhichBeatsTheLower() {
        Lht65n sensor = freezer();
        UUID high = profile(new Definition("Freezers", FREEZERS, 10, every(10), DriftHandling.REPORT));
        UUID low = profile(new Definition("Everything", Selector.ALL, 0, every(30), DriftHandling.REPORT));
        assertThat(desired(sensor)).isEmpty();

        complete(newestOf(high));
        assertThat(outcomes(complete(newestOf(low)))).containsExactly(Outcome.OVERRIDDEN);
        complete(setting(every(15)).named("By hand"));

        assertThat(cases().provenance().of(ada, device(sensor).device()).get(INTERVAL))
                .extracting(Provenance.Source::name)
                .containsExactly("By hand", "Freezers", "Everything");
        bulk(only(sensor), new Operation.ClearOverrides());
        until(() -> minutes(sensor) == 10);
        bulk(only(sensor), new Operation.Untag(Set.of("kind")));
        until(() -> minutes(sensor) == 30);
    }

    @Test
    void overlapsOfEqualPriorityThatDisagreeAreRefusedNamingBoth() {
        profile(forFreezers(every(10)));

        assertThatThrownBy(() ->
                        profile(new Definition("North", tagged("site", "north"), 0, every(30), DriftHandling.REPORT)))
                .hasMessageContainingAll("\"Freezers\"", "\"North\"");
        profile(new Definition("Rooms", tagged("kind", "room"), 0, every(30), DriftHandling.REPORT));
        profile(new Definition("Alarms", Selector.ALL, 0, FREEZER_ALARM, DriftHandling.REPORT));
    }

    @Test
    void theManualsFileIsImportedAfterADryRunAndItsExportChangesNothing() throws IOException {
        byte[] file = Files.readString(Path.of("../docs/rollouts.md"))
                .split("```(yaml)?", -1)[1]
                .getBytes(UTF_8);

        assertThat(cases().profileFiles().load(ada, tenant, file, true)).hasSize(2);
        assertThat(cases().profiles().list(ada, tenant)).isEmpty();
        cases().profileFiles().load(ada, tenant, file, false);

        byte[] exported = cases().profileFiles().export(ada, tenant).getBytes(UTF_8);
        assertThat(cases().profileFiles().load(ada, tenant, exported, false))
                .extracting(ProfileFiles.Entry::effect)
                .containsExactly(ProfileFiles.Effect.UNCHANGED, ProfileFiles.Effect.UNCHANGED);
    }

    @Test
    void newAndRetaggedDevicesGetTheRevisionThatWasRolledOut() {
        Lht65n retagged = customer.install("", spec -> spec);
        UUID profile = profile(forFreezers(every(10)));
        UUID rollout = complete(newestOf(profile));
        revised(profile, forFreezers(every(30)));

        Lht65n added = customer.installFreezer("1.4.1");
        tag(retagged, "kind", "freezer");

        until(() -> outcomes(rollout).equals(List.of(Outcome.IN_SYNC, Outcome.IN_SYNC)));
        assertThat(List.of(added, retagged)).allMatch(sensor -> minutes(sensor) == 10);
    }

    @Test
    void anUnmanagedDeviceIsAskedForItsVersionIfAProfileSelectsByIt() {
        Lht65n upgraded = joinedFreezer("1.3.1");
        Selector modern = new Selector(
                Set.of(), Map.of("kind", "freezer"), "LHT65N", Versions.since(Version.parse("1.4.1")), null);
        complete(newestOf(profile(new Definition("Modern", modern, 0, every(10), DriftHandling.REPORT))));
        Lht65n undeclared = customer.install(",'tags':{'kind':'freezer'}", spec -> spec);
        Lht65n mute = customer.install(",'tags':{'kind':'freezer'}", spec -> spec.firmware("1.3.1"));
        Lht65n room = customer.install("", spec -> spec);

        upgraded.upgradeFirmware(Firmware.V1_4_1);
        pass(Duration.ofHours(4));

        assertThat(List.of(upgraded, undeclared))
                .allSatisfy(sensor -> assertThat(received(sensor)).containsExactly("2601", EVERY_10_MINUTES));
        assertThat(received(mute)).containsExactly("2601", "2601", "2601");
        assertThat(room.downlinks()).isEmpty();
    }

    @Test
    void aDroppedSettingAndAWithdrawnProfileLeaveTheDeviceAsItIs() {
        Lht65n sensor = freezer();
        UUID profile = profile(forFreezers(both(every(10), FREEZER_ALARM)));
        complete(newestOf(profile));
        List<String> sent = received(sensor);

        complete(revised(profile, forFreezers(every(10))));
        assertThat(desired(sensor)).isEqualTo(every(10));
        assertThatThrownBy(() -> cases().profiles().delete(ada, tenant, profile))
                .hasMessageContaining("Withdraw it first");

        UUID withdrawal = complete(cases().profiles().withdrawalOf(ada, tenant, profile));
        cases().profiles().delete(ada, tenant, profile);

        assertThat(List.of(sensor, freezer())).allMatch(any -> desired(any).isEmpty());
        assertThat(received(sensor)).isEqualTo(sent);
        assertThatThrownBy(() -> rollBack(withdrawal)).hasMessageContaining("has been deleted");
    }

    @Test
    void aRollBackGivesTheEarlierRevisionToAllThatMatchItNow() {
        List<Lht65n> sensors = freezers(2);
        sensors.forEach(sensor -> tag(sensor, "site", "north"));
        UUID profile = profile(forFreezers(every(10)));
        complete(newestOf(profile));
        UUID second = complete(revised(
                profile, new Definition("Freezers", tagged("site", "north"), 0, every(15), DriftHandling.REPORT)));
        Lht65n matchesBoth = customer.install(",'tags':{'kind':'freezer','site':'north'}", spec -> spec);
        Lht65n matchesTheEarlier = customer.installFreezer("1.4.1");
        tag(sensors.get(1), "kind", "room");
        untilInSync(matchesBoth);

        rollBack(second);

        assertThat(cases().profiles().get(ada, tenant, profile).inForce()).isEqualTo(1);
        assertThat(List.of(sensors.get(0), matchesBoth, matchesTheEarlier))
                .allMatch(sensor -> desired(sensor).equals(every(10)));
        assertThat(desired(sensors.get(1))).isEmpty();
    }

    @Test
    void aCancelledRevisionThatNeverArrivedLeavesTheEarlierOneWhole() {
        Lht65n sensor = freezer();
        Map<SettingKey, SettingValue> kept = Map.of(LED, SettingValue.scalar(true));
        Map<SettingKey, SettingValue> first = both(both(every(10), FREEZER_ALARM), kept);
        UUID profile = profile(forFreezers(first));
        complete(newestOf(profile));
        UUID second = start(revised(profile, forFreezers(both(every(30), kept))));
        Lht65n newcomer = customer.installFreezer("1.4.1");

        steer(second, Control.CANCEL);
        tag(sensor, "site", "north");

        assertThat(outcomes(second)).containsOnly(Outcome.CANCELLED);
        assertThat(List.of(sensor, newcomer)).allMatch(any -> desired(any).equals(first));
    }

    @Test
    void whatACancelledRevisionLeftUnsentStaysUnsentWhenTheDeviceIsRetagged() {
        Lht65n sensor = freezer();
        UUID rollout = start(newestOf(profile(forFreezers(both(every(30), FREEZER_ALARM)))));
        until(() -> cause(sensor, ALARM) == Cause.PROVEN);
        steer(rollout, Control.CANCEL);
        until(() -> progress(rollout).open() == 0);

        tag(sensor, "site", "north");

        assertThat(desired(sensor)).containsOnlyKeys(ALARM);
    }

    @Test
    void aRevisionComesIntoForceWithItsLastWaveAndMissesNoDevice() {
        freezers(2);
        UUID profile = profile(forFreezers(every(10)));
        complete(newestOf(profile));
        UUID second = start(revised(profile, forFreezers(every(15))).planned(ONE_THEN_BY_HAND));
        Lht65n pilot = inWave(second, 0).get(0);
        tag(pilot, "kind", "room");
        tag(pilot, "kind", "freezer");
        Lht65n newcomer = customer.installFreezer("1.4.1");
        assertThat(desired(newcomer)).isEqualTo(every(10));

        untilIn(steer(second, Control.ADVANCE), RolloutState.COMPLETED);

        assertThat(inWave(second, 1)).contains(pilot, newcomer).allMatch(sensor -> minutes(sensor) == 15);
    }

    @Test
    void aRevisionTakesOverFromAPausedOneWhichThenNeverGoesOut() {
        Lht65n sensor = freezer();
        UUID profile = profile(forFreezers(every(10)));
        complete(newestOf(profile));
        UUID second = steer(start(revised(profile, forFreezers(every(30)))), Control.PAUSE);

        UUID third = complete(revised(profile, forFreezers(every(15))));
        assertThat(state(second)).isEqualTo(RolloutState.CANCELLED);
        rollBack(third);

        assertThat(received(sensor)).containsExactly(EVERY_10_MINUTES, "01000384", EVERY_10_MINUTES);
        assertThat(cases().provenance().of(ada, device(sensor).device()).get(INTERVAL))
                .extracting(Provenance.Source::name)
                .containsExactly("Freezers");
    }

    @Test
    void driftIsRepairedThreeTimesAndThenFlaggedUntilSomeoneReapplies() {
        Lht65n sensor = freezer();
        complete(newestOf(profile(new Definition("Freezers", FREEZERS, 0, every(10), new DriftHandling(true, null)))));
        for (int repair = 1; repair <= Upkeep.MAX_REPAIRS; repair++) {
            sensor.changeByCable(settings -> settings.withInterval(Duration.ofMinutes(15)));
            until(() -> minutes(sensor) == 10);
            untilInSync(sensor);
        }

        sensor.changeByCable(settings -> settings.withInterval(Duration.ofMinutes(15)));
        until(() -> cause(sensor, INTERVAL) == Cause.KEEPS_DRIFTING);
        complete(doing("setClock"));

        assertThat(cause(sensor, INTERVAL)).isEqualTo(Cause.KEEPS_DRIFTING);
        assertThat(Collections.frequency(received(sensor), EVERY_10_MINUTES)).isEqualTo(1 + Upkeep.MAX_REPAIRS);
        cases().drift().reapply(ada, tenant, only(sensor));
        untilInSync(sensor);
        assertThat(device(sensor).device().twin().upkeep().flagged()).isFalse();
    }

    @Test
    void rechecksFindDriftWithinHalfTheAllowanceAndHoldUpNothing() {
        customer.api()
                .send("PATCH", "/connections/" + customer.connectionId(), "{'dailyDownlinkLimit':8}")
                .json(200);
        Lht65n sensor = freezer();
        complete(newestOf(profile(new Definition(
                "Freezers", FREEZERS, 0, FREEZER_ALARM, new DriftHandling(false, Duration.ofHours(1))))));
        sensor.changeByCable(settings -> settings.withAlarm(new Alarm.Off()));

        pass(Duration.ofHours(6));

        assertThat(cause(sensor, ALARM)).isEqualTo(Cause.CHANGED);
        assertThat(sensor.downlinks()).hasSize(4);
        complete(doing("setClock"));
        assertThat(sensor.downlinks()).hasSize(5);
    }

    @Test
    void aRevisionAndAWithdrawalReachADeviceThatNeverToldItsVersion() {
        Lht65n sensor = customer.install("", spec -> spec.firmware("1.3.3"));
        String settings = "'settings':{'uplinkInterval':%d,'ledAlarm':true}";
        String path = "/profiles/"
                + customer.api()
                        .post("/profiles", "{'name':'All','selector':{'all':true}," + settings.formatted(600) + "}")
                        .json(201)
                        .get("id")
                        .asText();
        Runnable askInVain = () -> rig.runUntil(
                Duration.ofHours(6),
                () -> customer.setting(sensor, "ledAlarm").get("cause").asText().equals("version_unknown"));
        customer.api().post(path + "/rollout", "{}").json(201);
        askInVain.run();

        customer.api().send("PATCH", path, "{" + settings.formatted(900) + "}").json(200);
        customer.api().post(path + "/rollout", "{}").json(201);
        assertThat(customer.setting(sensor, "uplinkInterval").get("desired").asInt())
                .isEqualTo(900);

        askInVain.run();
        customer.api().post(path + "/withdraw", "{}").json(201);
        assertThat(customer.state(sensor)).isEqualTo("unmanaged");
    }
}
