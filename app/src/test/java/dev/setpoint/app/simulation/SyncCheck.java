package dev.setpoint.app.simulation;

import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.AssessedDevice;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What must be true of a device's states at every moment. */
record SyncCheck(Subject subject, AssessedDevice shown, Findings findings, Figures figures) {
    /** So many measurements in a row find a hidden change of the interval, for intervals within a factor of three. */
    static final int TO_SEE_AN_INTERVAL = 6;

    private static final Map<Setting, Integer> STATED_ON_PORT = Map.of(Setting.SOCKET, 2, Setting.ALARM, 8);

    void run() {
        for (Setting setting : Setting.values()) {
            shown.setting(setting.key())
                    .filter(status -> status.desired() != null)
                    .ifPresent(status -> {
                        if (status.state() == SyncState.IN_SYNC) {
                            checkInSync(setting, status);
                        } else if (status.state() == SyncState.DRIFTED) {
                            checkDrifted(setting, status);
                        }
                    });
        }
    }

    private void checkInSync(Setting setting, SettingStatus status) {
        figures.count("claims of in sync checked");
        String desired = Setting.spelt(status.desired().value());
        if (!subject.has(setting)
                || !status.evidence().isProof()
                || !subject.heldAt(setting, status.reportedAt()).contains(desired)) {
            report("in sync without true evidence", status);
            return;
        }
        Optional.ofNullable(STATED_ON_PORT.get(setting))
                .flatMap(subject::newestOn)
                .filter(stated -> !subject.heldAt(setting, stated).contains(desired))
                .ifPresent(stated -> report("in sync against the newest evidence", status));
        Subject.Held held = subject.holds(setting);
        if (held.value().equals(desired)) {
            return;
        }
        if (held.byCommand()) {
            report("in sync though our own command changed it", status);
        }
        if (setting == Setting.INTERVAL && subject.inARowSince(held.since()) >= TO_SEE_AN_INTERVAL) {
            report("a hidden interval was not found", status);
        }
        if (setting == Setting.TRUCK_ALARM
                && subject.newestOn(0).filter(held.since()::isBefore).isPresent()) {
            report("a truck's hidden change was not found by its next call", status);
        }
    }

    private void checkDrifted(Setting setting, SettingStatus status) {
        figures.count("claims of drift checked");
        if (!subject.wasTamperedWith()) {
            report("drifted though nobody touched it", status);
        } else if (subject.heldAt(setting, status.reportedAt())
                .equals(Set.of(Setting.spelt(status.desired().value())))) {
            report("drifted by false evidence", status);
        }
    }

    private void report(String promise, SettingStatus status) {
        findings.add(subject, promise, status.toString());
    }
}
