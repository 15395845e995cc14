package dev.setpoint.domain.rollout;

import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.reconcile.DeviceEditor;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Moves rollouts on in short steps, each a transaction, so that a restart repeats and skips nothing. */
public final class RolloutRunner {
    private static final int DEVICES_PER_STEP = 500;
    private static final int ROLLOUTS_PER_ROUND = 20;
    /** Its devices are still followed after this, but the rollout no longer counts as under way. */
    private static final Duration PATIENCE = Duration.ofDays(7);

    private final Transactions transactions;
    private final RolloutStore store;
    private final DeviceEditor editor;
    private final Clock clock;

    public RolloutRunner(Transactions transactions, RolloutStore store, DeviceEditor editor, Clock clock) {
        this.transactions = transactions;
        this.store = store;
        this.editor = editor;
        this.clock = clock;
    }

    /** Takes one step of each rollout that is due. Returns whether there was one. */
    public boolean runDue() {
        List<Rollout> due = store.due(clock.instant(), ROLLOUTS_PER_ROUND);
        due.forEach(rollout -> transactions.run(() -> store.lock(rollout.tenant(), rollout.id())
                .filter(locked -> locked.state().isUnderWay())
                .ifPresent(this::step)));
        return !due.isEmpty();
    }

    /** Gives the next devices their desired values or their task, within the caller's transaction. */
    void step(Rollout rollout) {
        Instant now = clock.instant();
        List<DeviceKey> next = store.waiting(rollout.tenant(), rollout.id(), DEVICES_PER_STEP);
        List<AssessedDevice> reached = editor.edit(rollout.tenant(), next, rollout::reach);
        Map<DeviceKey, TargetResult> results = new LinkedHashMap<>();
        next.forEach(key ->
                results.put(key, new TargetResult(rollout.id(), key, Outcome.CANCELLED, "The device was removed.")));
        reached.forEach(device -> results.put(device.device().key(), Outcomes.of(rollout.id(), device)));
        store.record(rollout.tenant(), List.copyOf(results.values()));
        if (next.size() == DEVICES_PER_STEP) {
            store.update(rollout.running(now));
            return;
        }
        Duration age = Duration.between(rollout.startAt(), now);
        boolean waits = new RolloutProgress(rollout, store.countByOutcome(rollout.tenant(), rollout.id())).open() > 0;
        boolean patient = !next.isEmpty() || age.compareTo(PATIENCE) < 0;
        store.update(
                waits && patient
                        ? rollout.running(now.plus(untilNextLook(age)))
                        : rollout.ended(RolloutState.COMPLETED, now));
    }

    /** Someone watches a young rollout; an old one waits for stragglers. */
    private static Duration untilNextLook(Duration age) {
        return Duration.ofSeconds(Math.max(1, Math.min(60, age.toSeconds() / 100)));
    }
}
