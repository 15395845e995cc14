package dev.setpoint.domain.rollout;

import dev.setpoint.domain.configuration.Arrival;
import dev.setpoint.domain.configuration.Assessment;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.reconcile.Reconciler;
import dev.setpoint.domain.setting.SettingKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Switches off an alarm that no policy wants any more. A profile's value may stay on a device, but a policy's would go on
 * waking it, and would raise alarms of the device's own.
 */
final class StandDown {
    private final DeviceDriver driver;
    private final Assessment before;

    StandDown(Reconciler device) {
        this.driver = device.driver();
        this.before = new Assessment(device.device().twin(), driver);
    }

    /**
     * Returns the layers that a setting keeps or, if none is left of a policy's value that may have arrived, one that
     * switches it off.
     *
     * @param by the rollout that takes the value away; null if the device has left the policy by itself
     */
    List<Desired> after(SettingKey key, List<Desired> kept, @Nullable Rollout by) {
        if (!kept.isEmpty()) {
            return kept;
        }
        return before
                .twin()
                .setting(key)
                .desired()
                .filter(last -> last.layer() == Desired.Layer.ALARM_POLICY
                        && (before.arrival(key) != Arrival.UNSENT || followsAnother(last)))
                .flatMap(last -> driver.switchedOff(key, last.value())
                        .map(off -> by == null
                                ? new Desired(
                                        off,
                                        Desired.Layer.RESTORED,
                                        0,
                                        last.rollout(),
                                        last.requestedBy(),
                                        last.since())
                                : new Desired(
                                        off,
                                        Desired.Layer.RESTORED,
                                        0,
                                        by.id(),
                                        by.createdBy(),
                                        by.since(),
                                        null,
                                        by.terms())))
                .stream()
                .toList();
    }

    /** A revision that was never sent leaves the one before it on the device. */
    private static boolean followsAnother(Desired desired) {
        return desired.origin() != null && desired.origin().revision() > 1;
    }
}
