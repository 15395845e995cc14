package dev.setpoint.domain.rollout;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.reconcile.Reconciler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A rollout's work on its devices, a few hundred at a time, within the caller's transaction. */
public final class Fieldwork {
    private static final int DEVICES_PER_STEP = 500;
    private static final Set<Outcome> ANY = EnumSet.allOf(Outcome.class);
    /** Outcomes whose values stay desired, and would go out after an upgrade or once they are uncovered. */
    private static final Set<Outcome> DORMANT =
            EnumSet.of(Outcome.UNSUPPORTED, Outcome.NEEDS_FIRMWARE, Outcome.OVERRIDDEN);

    private final RolloutStore store;
    private final DeviceEditor editor;
    private final Outcomes outcomes;
    private final Following following;

    public Fieldwork(RolloutStore store, DeviceEditor editor, Outcomes outcomes) {
        this.store = store;
        this.editor = editor;
        this.outcomes = outcomes;
        this.following = new Following(store, outcomes);
    }

    /** Gives the next devices of the present wave their change. Returns whether more may be waiting. */
    boolean reach(Rollout rollout) {
        TenantId tenant = rollout.tenant();
        List<DeviceKey> next = store.targets()
                .waiting(tenant, rollout.id(), rollout.course().stage().wave(), DEVICES_PER_STEP);
        Function<UUID, String> names = outcomes.names(tenant);
        List<Visit> visits = new ArrayList<>();
        if (rollout.change() instanceof Change.Undo undo) {
            Rollout undone = store.find(tenant, undo.rollout()).orElseThrow();
            Pasts pasts = new Pasts(store, tenant, next);
            Following.Round round = following.round(tenant);
            editor.edit(
                    tenant,
                    next,
                    device -> visits.add(Visit.undoing(
                            device,
                            rollout,
                            undo,
                            pasts.before(undone, device),
                            () -> undone.change().source().ifPresent(source -> round.follow(device, source)),
                            names)));
            round.finish();
        } else {
            editor.edit(tenant, next, device -> visits.add(Visit.to(device, rollout, names)));
        }
        store.targets().put(tenant, visits);
        return next.size() == DEVICES_PER_STEP;
    }

    /** Takes a pass one step on, and returns what is left of it. */
    @Nullable
    Sweep sweep(Rollout rollout, Sweep sweep) {
        Map<DeviceKey, Outcome> next =
                store.targets().reached(rollout.tenant(), rollout.id(), ANY, sweep.after(), DEVICES_PER_STEP);
        visit(rollout, next, sweep.kind(), true);
        return next.size() < DEVICES_PER_STEP
                ? null
                : new Sweep(sweep.kind(), Collections.max(next.keySet(), Comparator.comparingLong(DeviceKey::value)));
    }

    /** Looks again at the devices whose commands could not be withdrawn at once. Returns whether there are any. */
    boolean followRecalls(Rollout rollout, boolean patient) {
        boolean any = false;
        DeviceKey after = null;
        Map<DeviceKey, Outcome> next;
        do {
            next = store.targets()
                    .reached(rollout.tenant(), rollout.id(), Set.of(Outcome.RECALLING), after, DEVICES_PER_STEP);
            visit(rollout, next, Sweep.Kind.RECALL, patient);
            after = next.keySet().stream()
                    .max(Comparator.comparingLong(DeviceKey::value))
                    .orElse(null);
            any |= after != null;
        } while (next.size() == DEVICES_PER_STEP);
        return any;
    }

    private void visit(Rollout rollout, Map<DeviceKey, Outcome> targets, Sweep.Kind kind, boolean patient) {
        TenantId tenant = rollout.tenant();
        boolean cancelled = rollout.state() == RolloutState.CANCELLED;
        // A cancellation changes which revision is in force. An expiry does not.
        Optional<UUID> regrouped = rollout.change().source().filter(source -> cancelled || kind == Sweep.Kind.REGROUP);
        Following.Round round = following.round(tenant);
        Pasts pasts = new Pasts(store, tenant, targets.keySet());
        Function<UUID, String> names = outcomes.names(tenant);
        List<TargetResult> results = new ArrayList<>();
        editor.edit(tenant, targets.keySet(), device -> {
            Outcome outcome = requireNonNull(targets.get(device.device().key()));
            boolean undelivered = outcome.isOpen() || (cancelled && DORMANT.contains(outcome));
            if (kind == Sweep.Kind.RECALL && undelivered && hasHoldOn(rollout, device, outcome)) {
                new Recall(rollout, device, patient)
                        .carryOut(pasts.before(rollout, device), outcome == Outcome.RECALLING)
                        .ifPresent(results::add);
            } else {
                device.wishes().brake(rollout.id(), rollout.terms().brake());
            }
            if (kind == Sweep.Kind.RETRY
                    && outcome.isRetriable()
                    && !device.device().isRetired()) {
                results.add(retry(rollout, device, names));
            }
            regrouped.ifPresent(source -> round.follow(device, source));
        });
        round.finish();
        store.targets().overrule(tenant, results);
    }

    /** An action may have ended between the listing and the lock, and its outcome then stands. */
    private static boolean hasHoldOn(Rollout rollout, Reconciler device, Outcome outcome) {
        Twin twin = device.device().twin();
        return rollout.change() instanceof Change.Act
                ? twin.tasks().find(rollout.id()).isPresent()
                : outcome == Outcome.RECALLING
                        || twin.layers().anyMatch(layer -> layer.rollout().equals(rollout.id()));
    }

    private static TargetResult retry(Rollout rollout, Reconciler device, Function<UUID, String> names) {
        if (rollout.change() instanceof Change.Act) {
            return Visit.to(device, rollout, names).result();
        }
        device.wishes()
                .reapply(rollout.createdBy(), desired -> desired.rollout().equals(rollout.id()));
        return Outcomes.of(
                rollout.id(), device.assessed(), rollout.change().settings().keySet(), names);
    }
}
