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
import java.util.function.Supplier;

/**
 * What came of a rollout reaching a device.
 *
 * @param wasSilent whether the device had never been heard, or was silent already
 */
public record Visit(TargetResult result, int wave, boolean wasSilent, Former former) {

    /** Makes a rollout's change on a device. */
    static Visit to(Reconciler device, Rollout rollout, Function<UUID, String> names) {
        return around(device, rollout, () -> {
            Set<SettingKey> concerned = new Layering(rollout, device).apply();
            return Outcomes.of(rollout.id(), device.assessed(), concerned, names);
        });
    }

    /**
     * Gives a device what it had before the rollout that this one undoes.
     *
     * @param regroup brings the device in step with the revision that is back in force, if a profile was rolled back
     */
    static Visit undoing(
            Reconciler device,
            Rollout rollout,
            Change.Undo undo,
            Former past,
            Runnable regroup,
            Function<UUID, String> names) {
        return around(device, rollout, () -> {
            Set<SettingKey> unknown = new Layering(rollout, device).undo(undo, past);
            regroup.run();
            unknown.removeAll(device.device().twin().desiredValues().keySet());
            return unknown.isEmpty()
                    ? Outcomes.of(
                            rollout.id(), device.assessed(), past.settings().keySet(), names)
                    : formerUnknown(device, rollout, unknown);
        });
    }

    private static Visit around(Reconciler device, Rollout rollout, Supplier<TargetResult> change) {
        AssessedDevice before = device.assessed();
        boolean wasSilent =
                before.isSilent(device.now()) || before.device().lastSeen().isEmpty();
        TargetResult result = before.device().isRetired()
                ? new TargetResult(
                        rollout.id(), before.device().key(), Outcome.NOT_APPLICABLE, "The device is retired.")
                : change.get();
        return new Visit(
                result,
                rollout.course().stage().wave(),
                wasSilent,
                Former.between(before.device().twin(), device.device().twin(), device.driver()));
    }

    private static TargetResult formerUnknown(Reconciler device, Rollout rollout, Set<SettingKey> unknown) {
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
