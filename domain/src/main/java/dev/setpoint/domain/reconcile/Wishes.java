package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.Identity;
import dev.setpoint.domain.configuration.VersionCheck;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.timing.Terms;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Changes what is wanted of a device: its desired values, and its tasks. */
public final class Wishes {
    private final Draft draft;
    private final Agenda agenda;

    Wishes(Draft draft, Agenda agenda) {
        this.draft = draft;
        this.agenda = agenda;
    }

    public void desire(Map<SettingKey, Desired> wishes) {
        replace((key, layers) -> layers, wishes);
    }

    /** Changes the layers of every setting. One whose winning value changes is owed again. */
    public void relayer(BiFunction<SettingKey, List<Desired>, List<Desired>> change) {
        changeLayers(change);
        agenda.review();
    }

    /** Changes the layers and adds new values in one go, so that no command is opened for what lies between. */
    public void replace(BiFunction<SettingKey, List<Desired>, List<Desired>> change, Map<SettingKey, Desired> wishes) {
        changeLayers(change);
        wishes.forEach((key, wish) -> draft.change(key, setting -> setting.desire(wish)));
        // Any other change, such as a weekly one, would start the fight with a flagged device anew.
        if (wishes.values().stream().anyMatch(wish -> wish.drift().repair())) {
            draft.change(twin -> twin.with(twin.upkeep().pardoned()));
        }
        renewPatience();
        agenda.review();
    }

    /** Sends again whatever drifted, failed or is in doubt, in an actor's name. Returns false if there is no such setting. */
    public boolean reapply(String actor, Predicate<Desired> which) {
        Map<SettingKey, Desired> broken = new TreeMap<>();
        draft.twin()
                .settings()
                .forEach((key, setting) -> setting.desired()
                        .filter(desired ->
                                which.test(desired) && draft.status(key).isRepairable())
                        .ifPresent(desired -> broken.put(key, desired.repeatedBy(actor))));
        boolean perhapsUpgraded = mayHaveOutgrownItsVersion(which);
        if (broken.isEmpty() && !perhapsUpgraded) {
            return false;
        }
        if (perhapsUpgraded || draft.twin().identity().otherModel() != null) {
            draft.change(twin -> twin.with(twin.identity().with(VersionCheck.DUE)));
        }
        desire(broken);
        return true;
    }

    /** Has the device asked for its version, unless that is known since its last restart or it did not answer. */
    public void learnVersion() {
        Identity identity = draft.twin().identity();
        if (identity.check() != VersionCheck.UNANSWERED
                && identity.otherModel() == null
                && identity.trusted().exactVersion().isEmpty()) {
            draft.change(twin -> twin.with(identity.with(VersionCheck.WANTED)));
            agenda.review();
        }
    }

    public void assign(Task task) {
        new Chores(draft).add(task);
        if (!task.isGapRepair()) {
            renewPatience();
        }
        agenda.review();
    }

    /** Holds back or releases all that a rollout follows on this device. */
    public void brake(UUID rollout, Terms.Brake brake) {
        draft.change(twin -> twin.with(twin.tasks().braking(rollout, brake, draft.now())));
        relayer((key, layers) -> layers.stream()
                .map(layer -> layer.rollout().equals(rollout) ? layer.with(brake) : layer)
                .toList());
    }

    public void endTask(UUID task, Task.Ending ending, String reason) {
        new Chores(draft).end(task, ending, reason);
        agenda.review();
    }

    /** Takes the device out of service: nothing is wanted of it any more. */
    public void retire() {
        draft.change(twin -> twin.with(twin.upkeep().retiring(true)));
        changeLayers((key, layers) -> List.of());
        agenda.review();
    }

    public void reinstate() {
        draft.change(twin -> twin.with(twin.upkeep().retiring(false)));
        agenda.review();
    }

    /** After an upgrade, every request for the version or its answer can be lost, which leaves the declared one standing. */
    private boolean mayHaveOutgrownItsVersion(Predicate<Desired> which) {
        Instant restartedAt = draft.twin().link().restartedAt();
        return draft.twin().identity().firmware() instanceof Firmware.Exact declared
                && declared.isKnownByHand()
                && restartedAt != null
                && restartedAt.isAfter(declared.at())
                && draft.driver().versionRequest().isPresent()
                && draft.twin().settings().entrySet().stream()
                        .anyMatch(setting ->
                                setting.getValue().desired().filter(which).isPresent()
                                        && draft.status(setting.getKey()).cause() == Cause.CANNOT_HOLD);
    }

    private void changeLayers(BiFunction<SettingKey, List<Desired>, List<Desired>> change) {
        Stream.concat(
                        draft.twin().settings().keySet().stream(),
                        draft.driver().settings().stream().map(SettingSpec::key))
                .distinct()
                .forEach(key -> {
                    List<Desired> layers = draft.twin().setting(key).layers();
                    List<Desired> changed = change.apply(key, layers);
                    if (!changed.equals(layers)) {
                        draft.change(key, setting -> setting.withLayers(changed));
                    }
                });
    }

    /** Someone has asked anew, so what was given up is tried again. */
    void renewPatience() {
        draft.change(twin -> twin.with(twin.outbox().withBlindResends(0)));
        if (draft.twin().identity().check() == VersionCheck.UNANSWERED) {
            draft.change(twin -> twin.with(twin.identity().with(VersionCheck.WHEN_NEEDED)));
        }
    }
}
