package dev.setpoint.persistence.rollout;

import static dev.setpoint.persistence.TestDevice.id;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.Target;
import dev.setpoint.domain.rollout.TargetResult;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.TestDevice;
import dev.setpoint.persistence.document.Samples;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RolloutStoreTest extends StoreTest {

    private static final Set<RolloutState> ANY_STATE = EnumSet.allOf(RolloutState.class);

    @Test
    void aRolloutComesBackWholeAndMovesOn() {
        Rollout scheduled = addRollout(acme, NOW);
        assertThat(call(() -> stores.rollouts().lock(acme, scheduled.id()))).contains(scheduled);

        Rollout completed = rollout(acme, scheduled.id(), RolloutState.COMPLETED, null, NOW.plusSeconds(9));
        write(() -> stores.rollouts().update(completed));

        assertThat(stores.rollouts().find(acme, scheduled.id())).contains(completed);
        assertThat(stores.rollouts()
                        .list(acme, Set.of(RolloutState.SCHEDULED), ALL)
                        .total())
                .isZero();
        assertThat(stores.rollouts().due(NOW, 1000)).map(Rollout::id).doesNotContain(scheduled.id());
    }

    @Test
    void rolloutsAreListedLastAddedFirst() {
        Rollout first = addRollout(acme, NOW);
        Rollout second = addRollout(acme, NOW);

        assertThat(stores.rollouts().list(acme, ANY_STATE, ALL).items()).containsExactly(second, first);
        assertThat(stores.rollouts().list(acme, ANY_STATE, new Window(1, 1))).isEqualTo(new Page<>(List.of(first), 2));
        assertThat(stores.rollouts().list(acme, Set.of(), ALL).total()).isZero();
    }

    @Test
    void dueRolloutsOfAllTenantsComeLongestDueFirst() {
        Instant longAgo = NOW.minusSeconds(3600);
        Rollout second = addRollout(acme, longAgo);
        Rollout third = addRollout(globex, longAgo);
        Rollout first = addRollout(globex, longAgo.minusMillis(1));
        addRollout(acme, longAgo.plusMillis(1));

        assertThat(stores.rollouts().due(longAgo, 10)).containsExactly(first, second, third);
        assertThat(stores.rollouts().due(longAgo, 1)).containsExactly(first);
    }

    @Test
    void aFinalOutcomeIsNeverReplaced() {
        DeviceKey done = add(device(1));
        DeviceKey sending = add(device(2));
        DeviceKey waiting = add(device(3));
        UUID id = addRollout(acme, NOW, waiting, sending, done).id();
        assertThat(stores.rollouts().waiting(acme, id, 2)).containsExactly(done, sending);

        write(() -> stores.rollouts()
                .record(
                        acme,
                        List.of(
                                new TargetResult(id, done, Outcome.SENDING, ""),
                                new TargetResult(id, done, Outcome.IN_SYNC, "Holds it"),
                                new TargetResult(id, done, Outcome.FAILED, "Too late"),
                                new TargetResult(id, sending, Outcome.SENDING, "Queued"))));
        assertThat(stores.rollouts().waiting(acme, id, 10)).containsExactly(waiting);
        write(() -> stores.rollouts().cancelWaiting(acme, id));

        assertThat(stores.rollouts().targets(acme, id, null, ALL).items())
                .containsExactly(
                        new Target(id(1), "Sensor 1", Outcome.IN_SYNC, "Holds it"),
                        new Target(id(2), "Sensor 2", Outcome.SENDING, "Queued"),
                        new Target(id(3), "Sensor 3", Outcome.CANCELLED, ""));
        assertThat(stores.rollouts().countByOutcome(acme, id))
                .isEqualTo(Map.of(Outcome.IN_SYNC, 1L, Outcome.SENDING, 1L, Outcome.CANCELLED, 1L));
        assertThat(stores.rollouts().targets(acme, id, Outcome.SENDING, ALL).total())
                .isEqualTo(1);
    }

    @Test
    void targetsAreListedByNameInAnyCaseThenById() {
        UUID id = addRollout(
                        acme,
                        NOW,
                        add(device(3).named("b")),
                        add(device(2).named("B")),
                        add(device(4).named("a")))
                .id();

        Page<Target> page = stores.rollouts().targets(acme, id, Outcome.WAITING, Window.first(2));

        assertThat(page.map(Target::device)).isEqualTo(new Page<>(List.of(id(4), id(2)), 3));
    }

    @Test
    void aTargetThatIsGoneOrForeignIsLeftOutOfAListOfAnyLength() {
        DeviceKey own = add(device(1));
        Stream<DeviceKey> gone = LongStream.range(-70_000, 0).mapToObj(DeviceKey::new);
        DeviceKey[] targets =
                Stream.concat(gone, Stream.of(own, add(device(globex, 2)))).toArray(DeviceKey[]::new);

        assertThat(stores.rollouts()
                        .waiting(acme, addRollout(acme, NOW, targets).id(), 10))
                .containsExactly(own);
    }

    @Test
    void anotherTenantNeitherSeesNorChangesARollout() {
        DeviceKey device = add(device(1));
        Rollout rollout = addRollout(acme, NOW, device);
        UUID id = rollout.id();

        write(() -> {
            stores.rollouts().update(rollout(globex, id, RolloutState.CANCELLED, null, NOW));
            stores.rollouts().record(globex, List.of(new TargetResult(id, device, Outcome.FAILED, "")));
            stores.rollouts().cancelWaiting(globex, id);
            assertThat(stores.rollouts().lock(globex, id)).isEmpty();
        });

        assertThat(stores.rollouts().find(globex, id)).isEmpty();
        assertThat(stores.rollouts().list(globex, ANY_STATE, ALL).total()).isZero();
        assertThat(stores.rollouts().waiting(globex, id, 10)).isEmpty();
        assertThat(stores.rollouts().countByOutcome(globex, id)).isEmpty();
        assertThat(stores.rollouts().targets(globex, id, null, ALL).items()).isEmpty();
        assertThat(stores.rollouts().find(acme, id)).contains(rollout);
        assertThat(stores.rollouts().waiting(acme, id, 10)).containsExactly(device);
    }

    private Rollout addRollout(TenantId tenant, Instant dueAt, DeviceKey... targets) {
        Rollout rollout = rollout(tenant, uniqueId(), RolloutState.SCHEDULED, dueAt, null);
        write(() -> stores.rollouts().add(rollout, List.of(targets)));
        return rollout;
    }

    private static Rollout rollout(TenantId tenant, UUID id, RolloutState state, Instant dueAt, Instant finishedAt) {
        var settings = Map.of(TestDevice.INTERVAL, SettingValue.scalar(600));
        return new Rollout(
                tenant,
                id,
                "Freezers",
                settings,
                Samples.ACTION,
                "ann",
                NOW.minusSeconds(2),
                NOW.minusSeconds(1),
                state,
                dueAt,
                finishedAt);
    }
}
