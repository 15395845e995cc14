package dev.setpoint.persistence.rollout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Course;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.Stage;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.document.ChangeSamples;
import dev.setpoint.persistence.document.RolloutFormat;
import dev.setpoint.persistence.document.Samples;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RolloutStoreTest extends StoreTest {
    private static final Set<RolloutState> ANY_STATE = EnumSet.allOf(RolloutState.class);
    private static final Change ACT = new Change.Act(Samples.ACTION);

    @Test
    void eachKindOfRolloutComesBackWholeAndMovesOn() {
        RolloutFormat.Bearings at = ChangeSamples.BEARINGS;
        var over = new Course(
                RolloutState.COMPLETED,
                at.note(),
                at.approvedBy(),
                NOW,
                at.stage(),
                at.sweep(),
                true,
                null,
                NOW.plusSeconds(9));
        for (Change change : ChangeSamples.CHANGES) {
            Rollout scheduled = add(rollout(acme, uniqueId(), change, dueAt(NOW)));
            assertThat(call(() -> stores.rollouts().lock(acme, scheduled.id()))).contains(scheduled);

            Rollout completed = rollout(acme, scheduled.id(), change, over);
            write(() -> stores.rollouts().update(completed));

            assertThat(stores.rollouts().find(acme, scheduled.id())).contains(completed);
            assertThat(stores.rollouts().due(NOW, 1000)).map(Rollout::id).doesNotContain(scheduled.id());
        }
        assertThat(stores.rollouts()
                        .list(acme, Set.of(RolloutState.SCHEDULED), ALL)
                        .total())
                .isZero();
    }

    @Test
    void rolloutsAreListedLastAddedFirst() {
        Rollout first = addDue(acme, NOW);
        Rollout second = addDue(acme, NOW);

        assertThat(stores.rollouts().list(acme, ANY_STATE, ALL).items()).containsExactly(second, first);
        assertThat(stores.rollouts().list(acme, ANY_STATE, new Window(1, 1))).isEqualTo(new Page<>(List.of(first), 2));
        assertThat(stores.rollouts().list(acme, Set.of(), ALL).total()).isZero();
    }

    @Test
    void dueRolloutsOfAllTenantsComeLongestDueFirst() {
        Instant longAgo = NOW.minusSeconds(3600);
        Rollout second = addDue(acme, longAgo);
        Rollout third = addDue(globex, longAgo);
        Rollout first = addDue(globex, longAgo.minusMillis(1));
        addDue(acme, longAgo.plusMillis(1));

        assertThat(stores.rollouts().due(longAgo, 10)).containsExactly(first, second, third);
        assertThat(stores.rollouts().due(longAgo, 1)).containsExactly(first);
    }

    @Test
    void ofAProfilesRolloutsTheLastToStartIsInForce() {
        UUID freezers = uniqueId();
        Rollout later = addStarted(acme, freezers, NOW.plusMillis(1), true);
        Rollout earlier = addStarted(acme, freezers, NOW, true);
        Rollout inFirstWave = addStarted(acme, freezers, NOW.plusMillis(2), false);
        Rollout other = addStarted(acme, uniqueId(), NOW.minusMillis(1), true);
        addStarted(globex, freezers, NOW.plusMillis(3), true);

        assertThat(stores.rollouts().inForce(acme)).containsExactly(later, other);
        assertThat(stores.rollouts().ofSource(acme, freezers)).containsExactly(inFirstWave, earlier, later);
    }

    @Test
    void aRolloutIsFoundByItsStart() {
        addDue(acme, NOW);
        assertThat(stores.rollouts().lastStart(acme)).isEmpty();

        Rollout later = addStarted(acme, uniqueId(), NOW.plusMillis(1), false);
        addStarted(acme, uniqueId(), NOW, false);

        assertThat(stores.rollouts().lastStart(acme)).contains(NOW.plusMillis(1));
        assertThat(stores.rollouts().startedAt(acme, NOW.plusMillis(1))).contains(later);
        assertThat(stores.rollouts().startedAt(acme, NOW.plusMillis(2))).isEmpty();
    }

    @Test
    void anotherTenantNeitherSeesNorChangesARollout() {
        Rollout rollout = addStarted(acme, uniqueId(), NOW, true);

        write(() -> {
            stores.rollouts().update(rollout(globex, rollout.id(), ACT, dueAt(NOW)));
            assertThat(stores.rollouts().lock(globex, rollout.id())).isEmpty();
        });

        assertThat(stores.rollouts().find(globex, rollout.id())).isEmpty();
        assertThat(stores.rollouts().list(globex, ANY_STATE, ALL).total()).isZero();
        assertThat(stores.rollouts().inForce(globex)).isEmpty();
        assertThat(stores.rollouts().startedAt(globex, NOW)).isEmpty();
        assertThat(stores.rollouts().lastStart(globex)).isEmpty();
        assertThat(stores.rollouts().find(acme, rollout.id())).contains(rollout);
    }

    private Rollout addDue(TenantId tenant, Instant at) {
        return add(rollout(tenant, uniqueId(), ACT, dueAt(at)));
    }

    private Rollout addStarted(TenantId tenant, UUID source, Instant at, boolean inForce) {
        var course =
                new Course(RolloutState.RUNNING, "", null, at, new Stage(0, at, null, 0), null, inForce, null, null);
        return add(rollout(tenant, uniqueId(), new Change.Withdraw(source, "Freezers"), course));
    }

    private Rollout add(Rollout rollout) {
        write(() -> stores.rollouts().add(rollout));
        return rollout;
    }

    private static Course dueAt(Instant at) {
        return Course.before(RolloutState.SCHEDULED, NOW, at);
    }

    private static Rollout rollout(TenantId tenant, UUID id, Change change, Course course) {
        return new Rollout(tenant, id, "Freezers", change, ChangeSamples.PLAN, 3, "ann", NOW.minusSeconds(2), course);
    }
}
