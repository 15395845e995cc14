package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.driver.DialIn;
import dev.setpoint.domain.setting.SettingSpec;
import java.time.Duration;
import java.time.Instant;

/** Has a device's settings read back from time to time, since a change by cable or SMS is never reported. */
final class Checks {
    private Checks() {}

    /** Takes a moment at which the device was heard, and so can be asked. */
    static void startIfDue(Draft draft, Instant at) {
        Instant checkedAt = draft.twin().upkeep().checkedAt();
        Duration period = draft.driver().dialIn().map(DialIn::readBackPeriod).orElse(null);
        if (period == null || (checkedAt != null && at.isBefore(checkedAt.plus(period)))) {
            return;
        }
        draft.change(twin -> twin.with(twin.upkeep().checked(at)));
        for (SettingSpec spec : draft.driver().settings()) {
            draft.change(spec.key(), setting -> setting.readBackWanted(at));
        }
    }
}
