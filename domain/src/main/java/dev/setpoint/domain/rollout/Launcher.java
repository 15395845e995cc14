package dev.setpoint.domain.rollout;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceKey;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Stores new rollouts and takes their first step, within the caller's transaction. It asks nobody's permission. */
public final class Launcher {
    private static final int PAGE = 10_000;

    /** Whoever starts a larger rollout does not wait for a row to be written for each device. */
    private static final int TARGETS_AT_ONCE = 2000;

    private final RolloutStore store;
    private final Drafts drafts;
    private final Waves waves;
    private final RolloutRunner runner;

    public Launcher(RolloutStore store, Drafts drafts, Waves waves, RolloutRunner runner) {
        this.store = store;
        this.drafts = drafts;
        this.waves = waves;
        this.runner = runner;
    }

    /** Starts a change that was checked and approved before. Returns empty if no device matches. */
    public Optional<UUID> launch(String by, TenantId tenant, RolloutRequest request) {
        Rollout rollout = drafts.unchecked(by, tenant, request.name(), request.change(), request.plan());
        return launch(rollout, request.audience()) == 0 ? Optional.empty() : Optional.of(rollout.id());
    }

    /** Rolls a change back, unless that has been done or it never started. */
    public void undoIfStanding(String by, TenantId tenant, UUID id, String why) {
        store.lock(tenant, id)
                .filter(rollout -> rollout.hasStarted() && rollout.state() != RolloutState.ROLLED_BACK)
                .ifPresent(rollout -> undo(by, rollout, why));
    }

    void cancelUnstarted(TenantId tenant, UUID source) {
        Predicate<Rollout> waits = rollout -> rollout.state().isUnderWay() && !rollout.hasStarted();
        store.ofSource(tenant, source).stream()
                .filter(waits)
                .forEach(rollout -> store.lock(tenant, rollout.id())
                        .filter(waits)
                        .ifPresent(locked -> runner.step(locked.on(runner.cutShort(
                                locked,
                                RolloutState.CANCELLED,
                                Outcome.SUPERSEDED,
                                "A newer revision replaced it.")))));
    }

    /** Returns how many devices it has. With none it is not stored, unless it is for devices to come too. */
    int launch(Rollout draft, List<DeviceFilter> audience) {
        List<List<DeviceKey>> dealt = waves.of(draft, audience);
        int devices = dealt.stream().mapToInt(List::size).sum();
        if (devices > 0 || draft.change().source().isPresent()) {
            start(draft.inWaves(dealt.size()), dealt);
        }
        return devices;
    }

    /** Starts the roll-back of a locked rollout, which waits for no window and no approval. Returns its id. */
    UUID undo(String by, Rollout rollout, String why) {
        Rollout undo = drafts.unchecked(
                by,
                rollout.tenant(),
                "",
                new Change.Undo(rollout.id(), rollout.since(), rollout.name()),
                PlanForm.AT_ONCE);
        store.targets()
                .closeWaiting(
                        rollout.tenant(),
                        rollout.id(),
                        Outcome.CANCELLED,
                        "The rollout ended before it reached this device.");
        String note = (rollout.state() == RolloutState.HALTED ? rollout.course().note() + " " : "") + why;
        store.update(rollout.on(rollout.course()
                .in(RolloutState.ROLLED_BACK, note, undo.createdAt())
                .swept(null)
                .enforced(false)
                .due(null)));
        start(
                undo,
                List.of(Stream.concat(
                                reachedBy(rollout).stream(),
                                rollout.course().inForce() ? passedOver(rollout).stream() : Stream.empty())
                        .distinct()
                        .toList()));
        return undo.id();
    }

    private void start(Rollout rollout, List<List<DeviceKey>> dealt) {
        store.add(rollout);
        boolean large = dealt.stream().mapToInt(List::size).sum() > TARGETS_AT_ONCE;
        for (int wave = 0; wave < dealt.size(); wave++) {
            if (large) {
                store.targets().addLater(rollout.tenant(), rollout.id(), wave, dealt.get(wave));
            } else {
                store.targets().add(rollout.tenant(), rollout.id(), wave, dealt.get(wave));
            }
        }
        runner.step(rollout);
    }

    /** Lists the devices that came to match only the earlier revision while that was out of force. */
    private List<DeviceKey> passedOver(Rollout undone) {
        TenantId tenant = undone.tenant();
        List<DeviceKey> keys = new ArrayList<>();
        for (Rollout earlier : store.inForce(tenant)) {
            if (earlier.change() instanceof Change.Apply apply
                    && apply.source().equals(undone.change().source())) {
                keys.addAll(
                        waves.everyone(tenant, List.of(apply.intent().selector().toFilter())));
                keys.removeAll(new HashSet<>(waves.everyone(
                        tenant,
                        List.of(DeviceFilter.of(
                                new Criterion.Carrying(apply.intent().origin().source()))))));
            }
        }
        return keys;
    }

    private List<DeviceKey> reachedBy(Rollout rollout) {
        Set<Outcome> changed = EnumSet.complementOf(EnumSet.of(Outcome.CANCELLED, Outcome.EXPIRED));
        List<DeviceKey> keys = new ArrayList<>();
        Set<DeviceKey> page;
        do {
            page = store.targets()
                    .reached(
                            rollout.tenant(),
                            rollout.id(),
                            changed,
                            keys.isEmpty() ? null : keys.get(keys.size() - 1),
                            PAGE)
                    .keySet();
            keys.addAll(page);
        } while (page.size() == PAGE);
        return keys;
    }
}
