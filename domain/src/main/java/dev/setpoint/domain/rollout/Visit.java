package dev.setpoint.domain.rollout;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.reconcile.Reconciler;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/**
 * What came of a rollout reaching a device.
 *
 * @param wasSilent whether the device had never been heard, or was silent already
 */
public record Visit(TargetResult result, int wave, boolean wasSilent, Former former) {

    /**
     * Makes a rollout's change on a device.
     *
     * @param undone what the device had before the rollout that this one undoes, if it does that
     */
    static Visit to(Reconciler device, Rollout rollout, Former undone, Function<UUID, String> names) {
        AssessedDevice before = device.assessed();
        boolean wasSilent =
                before.isSilent(device.now()) || before.device().lastSeen().isEmpty();
        TargetResult result = before.device().isRetired()
                ? new TargetResult(
                        rollout.id(), before.device().key(), Outcome.NOT_APPLICABLE, "The device is retired.")
                : change(device, rollout, undone, names);
        return new Visit(
                result,
                rollout.course().stage().wave(),
                wasSilent,
                Former.between(before.device().twin(), device.device().twin(), device.driver()));
    }

    private static TargetResult change(
            Reconciler device, Rollout rollout, Former undone, Function<UUID, String> names) {
        Layering layering = new Layering(rollout, device);
        if (!(rollout.change() instanceof Change.Undo undo)) {
            Set<SettingKey> concerned = layering.apply();
            return Outcomes.of(rollout.id(), device.assessed(), concerned, names);
        }
        Set<SettingKey> unknown = layering.undo(undo, undone);
        if (unknown.isEmpty()) {
            return Outcomes.of(
                    rollout.id(), device.assessed(), undone.settings().keySet(), names);
        }
        String labels = unknown.stream()
                .map(key -> device.driver().setting(key).map(SettingSpec::label).orElse(key.value()))
                .collect(joining(", "));
        return new TargetResult(
                rollout.id(),
                device.device().key(),
                Outcome.FORMER_UNKNOWN,
                Text.note("What the device held before was never known for: " + labels
                        + ". That is no longer managed, and the device keeps what it has. Configure it to be sure."));
    }
}
