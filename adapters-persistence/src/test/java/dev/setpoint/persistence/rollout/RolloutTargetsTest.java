package dev.setpoint.persistence.rollout;

import static dev.setpoint.persistence.TestDevice.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Course;
import dev.setpoint.domain.rollout.Former;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.Plan;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.RolloutStore;
import dev.setpoint.domain.rollout.Target;
import dev.setpoint.domain.rollout.TargetQuery;
import dev.setpoint.domain.rollout.TargetResult;
import dev.setpoint.domain.rollout.TargetStore;
import dev.setpoint.domain.rollout.Visit;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.TestDevice;
import dev.setpoint.persistence.document.ChangeSamples;
import dev.setpoint.persistence.document.Samples;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RolloutTargetsTest extends StoreTest {
    private static final Set<Outcome> ANY = EnumSet.allOf(Outcome.class);

    private RolloutStore store;
    private UUID rollout;

    @BeforeEach
    void addRollout() {
        store = stores.rollouts();
        rollout = uniqueId();
        write(() -> store.add(new Rollout(
                acme,
                rollout,
                "Freezers",
                new Change.Act(Samples.ACTION),
                Plan.startingAt(NOW),
                2,
                "ann",
                NOW,
                Course.before(RolloutState.SCHEDULED, NOW, null))));
    }

    @Test
    void onlyOverrulingReplacesAFinalOutcome() {
        DeviceKey done = add(device(1));
        DeviceKey sending = add(device(2));
        DeviceKey waiting = add(device(3));
        target(0, waiting, sending, done);
        assertThat(store.targets().waiting(acme, rollout, 0, 2)).containsExactly(done, sending);

        write(() -> store.targets()
                .record(
                        acme,
                        List.of(
                                result(done, Outcome.SENDING, ""),
                                result(done, Outcome.IN_SYNC, "Holds it"),
                                result(done, Outcome.FAILED, "Too late"),
                                result(sending, Outcome.SENDING, "Queued"))));
        assertThat(store.targets().open(acme, rollout)).containsExactlyInAnyOrder(sending, waiting);
        write(() -> store.targets().closeWaiting(acme, rollout, Outcome.EXPIRED, "Not reached"));

        assertThat(targets(TargetQuery.ALL).items())
                .extracting(Target::outcome, Target::reason)
                .containsExactly(
                        tuple(Outcome.IN_SYNC, "Holds it"),
                        tuple(Outcome.SENDING, "Queued"),
                        tuple(Outcome.EXPIRED, "Not reached"));

        write(() -> store.targets().overrule(acme, List.of(result(done, Outcome.SENDING, "Again"))));
        assertThat(targets(TargetQuery.with(Outcome.SENDING)).total()).isEqualTo(2);
    }

    @Test
    void devicesThatAreNotedForLaterCountAsWaitingAndBecomeTargets() {
        DeviceKey first = add(device(1));
        DeviceKey removed = add(device(2));
        DeviceKey last = add(device(3));
        write(() -> {
            store.targets().addLater(acme, rollout, 0, List.of(first, removed));
            store.targets().addLater(acme, rollout, 1, List.of(last));
            stores.devices().remove(acme, removed);
        });
        assertThat(store.targets().count(acme, rollout, NOW))
                .map(TargetStore.Count::devices)
                .containsExactlyInAnyOrder(2L, 1L);
        assertThat(store.targets().open(acme, rollout)).contains(first, last);

        assertThat(call(() -> store.targets().enrolSome(acme, rollout))).isTrue();
        assertThat(store.targets().waiting(acme, rollout, 0, 10)).containsExactly(first);
        assertThat(store.targets().isEnrolling(acme, rollout)).isTrue();

        write(() -> store.targets().closeWaiting(acme, rollout, Outcome.CANCELLED, "Not reached"));
        assertThat(targets(TargetQuery.with(Outcome.CANCELLED)).items())
                .map(Target::wave)
                .containsExactly(0, 1);
        assertThat(call(() -> store.targets().enrolSome(acme, rollout))).isFalse();
    }

    @Test
    void aWalkGoesOnAfterADeviceWhateverHasBecomeOfIt() {
        DeviceKey first = add(device(1));
        target(0, first, add(device(2)), add(device(3)));
        TargetQuery waiting = TargetQuery.with(Outcome.WAITING);
        List<Target> all = store.targets().listAfter(acme, rollout, waiting, NOW, null);
        write(() -> store.targets().record(acme, List.of(result(first, Outcome.DONE, ""))));

        assertThat(store.targets().listAfter(acme, rollout, waiting, NOW, all.get(0)))
                .hasSize(2)
                .isEqualTo(all.subList(1, 3));
    }

    @Test
    void aDeviceStaysInTheWaveThatItWasFirstDealtTo() {
        DeviceKey first = add(device(1));
        DeviceKey second = add(device(2).running("1.4.1"));

        assertThat(target(0, first, first)).isEqualTo(1);
        assertThat(target(1, first, second)).isEqualTo(1);

        assertThat(store.targets().waiting(acme, rollout, 0, 10)).containsExactly(first);
        assertThat(targets(new TargetQuery(null, 1, false)))
                .isEqualTo(new Page<>(
                        List.of(new Target(
                                id(2), "Sensor 2", "LHT65N", new Version(1, 4, 1), 1, Outcome.WAITING, "", false)),
                        1));
    }

    @Test
    void aVisitAddsOrReplacesATargetWithWhatTheDeviceHad() {
        DeviceKey dealt = add(device(1));
        DeviceKey unreached = add(device(2));
        DeviceKey late = add(device(3));
        target(0, dealt, unreached);

        write(() -> store.targets()
                .put(
                        acme,
                        List.of(
                                new Visit(result(late, Outcome.FAILED, ""), 1, false, Former.NOTHING),
                                new Visit(result(dealt, Outcome.SENDING, ""), 0, false, ChangeSamples.FORMER))));
        write(() -> store.targets().record(acme, List.of(result(dealt, Outcome.IN_SYNC, ""))));
        write(() -> store.targets().closeWaiting(acme, rollout, Outcome.CANCELLED, ""));

        assertThat(store.targets().formers(acme, rollout, List.of(dealt, unreached, late)))
                .isEqualTo(Map.of(dealt, ChangeSamples.FORMER, late, Former.NOTHING));
        assertThat(store.targets().reached(acme, rollout, ANY, null, 10))
                .containsExactly(Map.entry(dealt, Outcome.IN_SYNC), Map.entry(late, Outcome.FAILED));
        assertThat(store.targets().reached(acme, rollout, ANY, null, 1)).containsOnlyKeys(dealt);
        assertThat(store.targets().reached(acme, rollout, ANY, dealt, 10)).containsOnlyKeys(late);
        assertThat(store.targets().reached(acme, rollout, Set.of(Outcome.FAILED), null, 10))
                .containsOnlyKeys(late);
    }

    @Test
    void aDeviceFellSilentOnlyIfItWasHeardAndTheChangeWentOut() {
        List<Visit> visits = List.of(
                visit(device(1).silentFrom(NOW), Outcome.IN_SYNC, false),
                visit(device(2).silentFrom(NOW.plusMillis(1)), Outcome.IN_SYNC, false),
                visit(device(3).silentFrom(NOW), Outcome.SENDING, true),
                visit(device(4).silentFrom(NOW), Outcome.HELD, false));
        write(() -> store.targets().put(acme, visits));

        assertThat(targets(new TargetQuery(null, null, true)).map(Target::device))
                .isEqualTo(new Page<>(List.of(id(1)), 1));
        assertThat(targets(TargetQuery.ALL).items()).map(Target::fellSilent).containsExactly(true, false, false, false);
        assertThat(store.targets().count(acme, rollout, NOW))
                .containsExactlyInAnyOrder(
                        new TargetStore.Count(1, Outcome.IN_SYNC, false, true, 1),
                        new TargetStore.Count(1, Outcome.IN_SYNC, false, false, 1),
                        new TargetStore.Count(1, Outcome.SENDING, true, true, 1),
                        new TargetStore.Count(1, Outcome.HELD, false, true, 1));
        assertThat(store.targets().count(acme, rollout, null))
                .hasSize(3)
                .contains(new TargetStore.Count(1, Outcome.IN_SYNC, false, false, 2));
    }

    @Test
    void targetsAreListedByNameInAnyCaseThenById() {
        target(
                0,
                add(device(3).named("b")),
                add(device(2).named("B")),
                add(device(4).named("a")));

        Page<Target> page =
                store.targets().list(acme, rollout, TargetQuery.with(Outcome.WAITING), NOW, Window.first(2));

        assertThat(page.map(Target::device)).isEqualTo(new Page<>(List.of(id(4), id(2)), 3));
    }

    @Test
    void aTargetThatIsGoneOrForeignIsLeftOutOfAListOfAnyLength() {
        DeviceKey own = add(device(1));
        Stream<DeviceKey> gone = LongStream.range(-70_000, 0).mapToObj(DeviceKey::new);

        target(0, Stream.concat(gone, Stream.of(own, add(device(globex, 2)))).toArray(DeviceKey[]::new));

        assertThat(store.targets().waiting(acme, rollout, 0, 10)).containsExactly(own);
    }

    @Test
    void anotherTenantNeitherSeesNorChangesATarget() {
        DeviceKey waiting = add(device(1));
        target(0, waiting);
        Visit visit = visit(device(2), Outcome.SENDING, false);

        write(() -> {
            store.targets().put(acme, List.of(visit));
            store.targets().record(globex, List.of(result(waiting, Outcome.FAILED, "")));
            store.targets().overrule(globex, List.of(result(waiting, Outcome.FAILED, "")));
            store.targets().closeWaiting(globex, rollout, Outcome.CANCELLED, "");
        });

        assertThat(store.targets().waiting(globex, rollout, 0, 10)).isEmpty();
        assertThat(store.targets().open(globex, rollout)).isEmpty();
        assertThat(store.targets().reached(globex, rollout, ANY, null, 10)).isEmpty();
        assertThat(store.targets()
                        .formers(globex, rollout, List.of(visit.result().device())))
                .isEmpty();
        assertThat(store.targets().count(globex, rollout, NOW)).isEmpty();
        assertThat(store.targets()
                        .list(globex, rollout, TargetQuery.ALL, NOW, ALL)
                        .items())
                .isEmpty();
        assertThat(store.targets().waiting(acme, rollout, 0, 10)).containsExactly(waiting);
    }

    private int target(int wave, DeviceKey... devices) {
        return call(() -> store.targets().add(acme, rollout, wave, List.of(devices)));
    }

    private Visit visit(TestDevice device, Outcome outcome, boolean wasSilent) {
        return new Visit(result(add(device), outcome, ""), 1, wasSilent, Former.NOTHING);
    }

    private TargetResult result(DeviceKey device, Outcome outcome, String reason) {
        return new TargetResult(rollout, device, outcome, reason);
    }

    private Page<Target> targets(TargetQuery query) {
        return store.targets().list(acme, rollout, query, NOW, ALL);
    }
}
