package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.configuration.Progress;
import dev.setpoint.domain.configuration.TrackedSetting;
import dev.setpoint.domain.driver.DialIn;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Has a device's settings read back from time to time, since a change by cable or SMS is never reported. */
final class Checks {
    private Checks() {}

    /** Takes a moment at which the device was heard, and so can be asked. */
    static void startIfDue(Draft draft, Instant at) {
        Optional<DialIn> dialIn = draft.driver().dialIn();
        Duration period = dialIn.map(DialIn::readBackPeriod).orElse(null);
        for (TrackedSetting setting : draft.twin().settings().values()) {
            Duration own = periodOf(setting).orElse(null);
            if (own != null && (period == null || own.compareTo(period) < 0)) {
                period = own;
            }
        }
        Instant checkedAt = draft.twin().upkeep().checkedAt();
        if (period == null || (checkedAt != null && at.isBefore(checkedAt.plus(period)))) {
            return;
        }
        draft.change(twin -> twin.with(twin.upkeep().checked(at)));
        for (SettingSpec spec : draft.driver().settings()) {
            // Over the air each question costs a downlink, so the first period only starts now.
            if (dialIn.isPresent() || (checkedAt != null && isRechecked(draft, spec.key()))) {
                draft.change(spec.key(), setting -> setting.readBackWanted(at));
            }
        }
    }

    private static boolean isRechecked(Draft draft, SettingKey key) {
        TrackedSetting setting = draft.twin().setting(key);
        return periodOf(setting).isPresent()
                && setting.progress() != Progress.OWED
                && draft.planner()
                        .bytes(
                                new Purpose.ReadBack(key),
                                draft.twin().identity().trusted())
                        .isPresent();
    }

    private static Optional<Duration> periodOf(TrackedSetting setting) {
        return setting.desired().map(desired -> desired.drift().recheck());
    }
}
