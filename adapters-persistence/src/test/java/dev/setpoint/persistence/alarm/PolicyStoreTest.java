package dev.setpoint.persistence.alarm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.PolicyStore;
import dev.setpoint.domain.policy.Rule;
import dev.setpoint.domain.vigil.Vigil;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.TestDevice;
import dev.setpoint.persistence.document.AlarmSamples;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PolicyStoreTest extends StoreTest {
    @Test
    void policiesComeBackWholeInTheOrderOfTheirNumbers() {
        Policy second = new Policy(uniqueId(), 2, 1, Rule.templates().get(0), Instant.EPOCH);
        Policy first = new Policy(uniqueId(), 1, 3, AlarmSamples.POLICY.rule(), NOW);

        write(() -> List.of(second, new Policy(first.id(), 1, 2, second.rule(), NOW), first)
                .forEach(policy -> stores.policies().save(acme, policy)));
        write(() -> stores.policies().remove(globex, first.id()));

        assertThat(stores.policies().stored(acme)).containsExactly(first, second);
        assertThat(stores.policies().stored(globex)).isEmpty();
        write(() -> stores.policies().remove(acme, first.id()));
        assertThat(stores.policies().stored(acme)).containsExactly(second);
    }

    @Test
    void aBuiltInPolicyThatWasChangedTakesThePlaceOfTheUsualOne() {
        List<Policy> usual = stores.policies().all(acme);
        Policy changed = new Policy(usual.get(0).id(), 0, 1, usual.get(0).rule(), NOW);

        write(() -> stores.policies().save(acme, changed));

        assertThat(stores.policies().all(acme)).containsExactly(changed, usual.get(1), usual.get(2), usual.get(3));
        assertThat(stores.policies().all(globex)).extracting(Policy::id).doesNotContain(changed.id());
    }

    @Test
    void aPatrolMovesOnStartsOverAndEnds() {
        PolicyStore store = stores.policies();
        write(() -> {
            store.startPatrol(acme);
            store.movePatrol(acme, TestDevice.id(7));
        });
        assertThat(call(() -> store.claimPatrol(acme))).contains(new PolicyStore.Patrol(TestDevice.id(7)));

        write(() -> store.startPatrol(acme));
        assertThat(call(() -> store.claimPatrol(acme))).contains(new PolicyStore.Patrol(null));
        assertThat(store.patrolled()).contains(acme).doesNotContain(globex);

        write(() -> store.movePatrol(acme, null));
        assertThat(store.patrolled()).doesNotContain(acme);
    }

    @Test
    void aVigilIsKeptWithItsDeviceAndFoundWhenDue() {
        Vigil vigil = new Vigil(AlarmSamples.POSTS, NOW);
        DeviceKey key = add(device(1).keeping(vigil));
        add(device(2).keeping(new Vigil(Map.of(), NOW.plusMillis(1))));
        add(device(3));

        assertThat(stores.devices()
                        .find(acme, TestDevice.id(1))
                        .orElseThrow()
                        .vitals()
                        .vigil())
                .isEqualTo(vigil);
        assertThat(stores.devices().vigilsDue(NOW, 100)).containsEntry(acme, List.of(key));
    }
}
