package dev.setpoint.ui.drift;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Notices;
import java.util.List;

/** The two answers to drift, and what the user is told about each. */
public record Repairs(Visit visit) {
    public void reapply(DeviceFilter devices) {
        int repaired = visit.useCases().drift().reapply(visit.actor(), visit.tenantId(), devices);
        Notices.done(
                repaired == 0
                        ? "Nothing to re-apply: no setting has drifted, failed or is in doubt."
                        : "Re-applying to " + Words.count(repaired, "device")
                                + ". Commands go out with the next uplinks.");
    }

    public void accept(DeviceFilter devices, SettingKey key) {
        List<RolloutProgress> started = visit.useCases().drift().accept(visit.actor(), visit.tenantId(), devices, key);
        String accepted =
                Words.count(started.stream().mapToLong(RolloutProgress::devices).sum(), "device");
        Notices.done(
                started.stream().allMatch(progress -> progress.rollout().hasStarted())
                        ? "The reported value is now the desired one on " + accepted + "."
                        : "Accepting the value on " + accepted + " awaits approval, under Rollouts.");
    }
}
