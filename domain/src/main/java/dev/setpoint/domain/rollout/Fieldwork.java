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
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A rollout's work on its devices, a few hundred at a time, within the caller's transaction. */
public final class Fieldwork {
    private static final int DEVICES_PER_STEP = 500;
    private static final Set<Outcome> ANY = EnumSet.allOf(Outcome.class);

    private final RolloutStore store;
    private final DeviceEditor editor;
    private final Outcomes outcomes;

    public Fieldwork(RolloutStore store, DeviceEditor editor, Outcomes outcomes) {
        this.store = store;
        this.editor = editor;
        this.outcomes = outcomes;
    }

    /** Gives the next devices of the present wave their change. Returns whether more may be waiting. */
    boolean reach(Rollout rollout) {
        TenantId tenant = rollout.tenant();
        List<DeviceKey> next =
                store.waiting(tenant, rollout.id(), rollout.course().stage().wave(), DEVICES_PER_STEP);
        Map<DeviceKey, Former> undone =
                rollout.change() instanceof Change.Undo undo ? store.formers(tenant, undo.rollout(), next) : Map.of();
        Function<UUID, String> names = outcomes.names(tenant);
        List<Visit> visits = new ArrayList<>();
        editor.edit(
                tenant,
                next,
                device -> visits.add(Visit.to(
                        device, rollout, undone.getOrDefault(device.device().key(), Former.NOTHING), names)));
        store.put(tenant, visits);
        return next.size() == DEVICES_PER_STEP;
    }

    /** Takes a pass one step on, and returns what is left of it. */
    @Nullable
    Sweep sweep(Rollout rollout, Sweep sweep) {
        Map<DeviceKey, Outcome> next =
                store.reached(rollout.tenant(), rollout.id(), ANY, sweep.after(), DEVICES_PER_STEP);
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
            next = store.reached(rollout.tenant(), rollout.id(), Set.of(Outcome.RECALLING), after, DEVICES_PER_STEP);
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
        Map<DeviceKey, Former> formers = kind == Sweep.Kind.RECALL
                ? store.formers(tenant, rollout.id(), List.copyOf(targets.keySet()))
                : Map.of();
        Function<UUID, String> names = outcomes.names(tenant);
        List<TargetResult> results = new ArrayList<>();
        editor.edit(tenant, targets.keySet(), device -> {
            DeviceKey key = device.device().key();
            Outcome outcome = requireNonNull(targets.get(key));
            if (kind == Sweep.Kind.RECALL && outcome.isOpen() && hasHoldOn(rollout, device, outcome)) {
                new Recall(rollout, device, patient)
                        .carryOut(formers.getOrDefault(key, Former.NOTHING), outcome == Outcome.RECALLING)
                        .ifPresent(results::add);
                return;
            }
            device.wishes().brake(rollout.id(), rollout.terms().brake());
            if (kind == Sweep.Kind.RETRY
                    && outcome.isRetriable()
                    && !device.device().isRetired()) {
                results.add(retry(rollout, device, names));
            }
        });
        store.overrule(tenant, results);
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
            return Visit.to(device, rollout, Former.NOTHING, names).result();
        }
        device.wishes()
                .reapply(rollout.createdBy(), desired -> desired.rollout().equals(rollout.id()));
        return Outcomes.of(
                rollout.id(), device.assessed(), rollout.change().settings().keySet(), names);
    }
}
