package dev.setpoint.domain.rollout;

import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.configuration.Arrival;
import dev.setpoint.domain.configuration.Assessment;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.reconcile.Reconciler;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.timing.Terms;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Carries a rollout's change into one device's desired values and tasks. */
final class Layering {
    private final Rollout rollout;
    private final Reconciler device;

    Layering(Rollout rollout, Reconciler device) {
        this.rollout = rollout;
        this.device = device;
    }

    /** Makes the change, and returns the settings that it is about on this device. */
    Set<SettingKey> apply() {
        Change change = rollout.change();
        if (change instanceof Change.Act act) {
            device.wishes()
                    .assign(new Task(
                            rollout.id(),
                            rollout.id(),
                            act.action(),
                            rollout.createdBy(),
                            device.now(),
                            null,
                            rollout.terms()));
            return Set.of();
        }
        Map<SettingKey, Desired> wishes = wishes();
        Set<SettingKey> touched = new TreeSet<>(wishes.keySet());
        StandDown standDown = new StandDown(device);
        device.wishes()
                .replace(
                        (key, layers) -> {
                            List<Desired> kept = layers.stream()
                                    .filter(layer -> !isOutdated(layer))
                                    .toList();
                            if (wishes.containsKey(key) || kept.equals(layers)) {
                                return layers;
                            }
                            touched.add(key);
                            return standDown.after(key, adoptingUncovered(layers, kept), rollout);
                        },
                        wishes);
        return touched;
    }

    /** Gives the device what it had before the rollout that this one undoes. Returns the settings whose past is unknown. */
    Set<SettingKey> undo(Change.Undo undo, Former former) {
        Set<SettingKey> unknown = new TreeSet<>();
        Assessment assessment = new Assessment(device.device().twin(), device.driver());
        device.wishes()
                .replace(
                        (key, stamped) -> {
                            List<Desired> layers = stamped.stream()
                                    .map(layer -> layer.rollout().equals(undo.rollout())
                                            ? layer.with(Terms.Brake.OFF)
                                            : layer)
                                    .toList();
                            List<Desired> restored = restored(layers, undo.since(), former.of(key));
                            SettingValue held = former.of(key).held();
                            boolean untouched = assessment.arrival(key) == Arrival.UNSENT
                                    && (held == null
                                            || assessment
                                                            .twin()
                                                            .setting(key)
                                                            .reported()
                                                            .evidenceFor(held)
                                                    != Evidence.NONE);
                            if (!restored.isEmpty() || layers.isEmpty() || untouched) {
                                return adoptingUncovered(layers, restored);
                            }
                            if (held == null) {
                                unknown.add(key);
                                return restored;
                            }
                            return List.of(new Desired(
                                    held,
                                    Desired.Layer.RESTORED,
                                    0,
                                    rollout.id(),
                                    rollout.createdBy(),
                                    rollout.since(),
                                    null,
                                    rollout.terms()));
                        },
                        Map.of());
        return unknown;
    }

    /** Returns layers without the one that was set at a time, and with those that it displaced, unless later ones have their place. */
    static List<Desired> restored(List<Desired> layers, Instant since, Former.Setting former) {
        List<Desired> rest = new ArrayList<>(layers);
        rest.removeIf(layer -> layer.since().equals(since));
        for (Desired displaced : former.displaced()) {
            boolean hasRoom = displaced.layer() == Desired.Layer.RESTORED
                    ? rest.isEmpty()
                    : rest.stream().noneMatch(displaced::sharesPlaceWith);
            // An override that is gone was cleared, or undone, along with all that lay under it.
            boolean cleared = displaced.layer() == Desired.Layer.OVERRIDE
                    && layers.stream().noneMatch(layer -> layer.since().equals(since));
            if (hasRoom && !cleared) {
                rest.add(displaced.with(Terms.Brake.OFF));
            }
        }
        return rest;
    }

    private Map<SettingKey, Desired> wishes() {
        Map<SettingKey, Desired> wishes = new TreeMap<>();
        if (rollout.change() instanceof Change.Apply apply) {
            Intent intent = apply.intent();
            intent.settingsFor(device.device(), device.driver())
                    .forEach((key, value) ->
                            wishes.put(key, wish(value, intent.layer(), intent.priority(), intent.origin())));
        } else {
            rollout.change()
                    .settings()
                    .forEach((key, value) -> wishes.put(key, wish(value, Desired.Layer.OVERRIDE, 0, null)));
        }
        return wishes;
    }

    private Desired wish(SettingValue value, Desired.Layer layer, int priority, Desired.@Nullable Origin origin) {
        return new Desired(
                value, layer, priority, rollout.id(), rollout.createdBy(), rollout.since(), origin, rollout.terms());
    }

    private boolean isOutdated(Desired layer) {
        return rollout.change().source().filter(layer::comesFrom).isPresent()
                && !layer.since().isAfter(rollout.since());
    }

    /** A value that comes to the top goes out because of this rollout, which therefore follows it, on its own terms. */
    private List<Desired> adoptingUncovered(List<Desired> before, List<Desired> after) {
        Optional<Desired> uncovered = after.stream()
                .max(Desired.PRECEDENCE)
                .filter(top -> !top.terms().isBraked()
                        && !before.stream().max(Desired.PRECEDENCE).equals(Optional.of(top)));
        return after.stream()
                .map(layer -> uncovered.filter(layer::equals).isEmpty()
                        ? layer
                        : layer.followedBy(
                                rollout.id(),
                                new Terms(
                                        rollout.terms().brake(),
                                        rollout.terms().windows(),
                                        layer.terms().minFirmware())))
                .toList();
    }
}
