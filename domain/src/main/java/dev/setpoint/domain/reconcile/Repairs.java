package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.setting.SettingKey;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sends a drifted value again if its profile asks for that, though only a few times: something else wants another. */
final class Repairs {
    /** A device that ignores a command would ignore it again. */
    private static final Set<Cause> MENDABLE =
            EnumSet.of(Cause.RESET, Cause.OVERWRITTEN, Cause.ACTED_ON, Cause.CHANGED);

    private Repairs() {}

    static void startIfDrifted(Draft draft) {
        if (!draft.twin().hasDrift()) {
            return;
        }
        List<SettingKey> upheld = draft.twin().settings().entrySet().stream()
                .filter(setting -> setting.getValue()
                        .desired()
                        .filter(desired -> desired.drift().repair())
                        .isPresent())
                .map(Map.Entry::getKey)
                .toList();
        boolean drifted = upheld.stream()
                .anyMatch(key -> draft.twin().setting(key).isDrifted()
                        && MENDABLE.contains(draft.status(key).cause()));
        if (!drifted || draft.twin().upkeep().flagged()) {
            return;
        }
        draft.change(twin -> twin.with(twin.upkeep().drifted(draft.now())));
        if (!draft.twin().upkeep().flagged()) {
            // What undid one setting may have undone those that are in doubt, and all of that is one repair.
            upheld.stream()
                    .filter(key -> draft.status(key).isRepairable())
                    .toList()
                    .forEach(key -> draft.change(
                            key,
                            setting -> setting.desire(
                                    setting.desired().orElseThrow().repeatedBy(Task.OURSELVES))));
        }
    }
}
