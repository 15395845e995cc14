package dev.setpoint.app.simulation;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.firmware.Version;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What must be true of a device once the trouble is over and an operator has re-applied. */
record EndCheck(Subject subject, AssessedDevice shown, Operator operator, Findings findings, Figures figures) {

    void run() {
        subject.device().unsupported().forEach(bytes -> findings.add(subject, "bytes that it lacks", bytes));
        checkAllowance();
        for (Setting setting : Setting.values()) {
            Optional<SettingStatus> status = shown.setting(setting.key()).filter(managed -> managed.desired() != null);
            Optional<String> desired =
                    status.map(managed -> Setting.spelt(managed.desired().value()));
            Optional<String> asked = operator.lastAsked(subject, setting);
            if (subject.has(setting)
                    && shown.setting(setting.key()).isPresent()
                    && asked.isPresent()
                    && !asked.equals(desired)) {
                findings.add(
                        subject,
                        "the last change was lost",
                        asked + " after [" + operator.story(subject, setting) + "], but " + status);
            }
            status.ifPresent(managed -> {
                figures.count("settings that ended " + Codes.of(managed.state()));
                if (!isRight(setting, managed, desired.orElseThrow())) {
                    findings.add(subject, "neither converged nor explained", managed.toString());
                }
            });
        }
    }

    private void checkAllowance() {
        List<Subject.Transmission> sent = subject.transmissions();
        figures.add("downlinks", sent.size());
        if (IntStream.range(Backhaul.ALLOWANCE - 1, sent.size())
                .anyMatch(last -> Duration.between(
                                        sent.get(last + 1 - Backhaul.ALLOWANCE).at(),
                                        sent.get(last).at())
                                .toDays()
                        < 1)) {
            figures.count("devices that used up a day's allowance");
        }
        for (int last = Backhaul.ALLOWANCE; last < sent.size(); last++) {
            if (Duration.between(
                                    sent.get(last - Backhaul.ALLOWANCE).at(),
                                    sent.get(last).at())
                            .toDays()
                    < 1) {
                findings.add(
                        subject,
                        "over its allowance",
                        sent.subList(last - Backhaul.ALLOWANCE, last + 1).toString());
            }
        }
    }

    private boolean isRight(Setting setting, SettingStatus status, String desired) {
        boolean possible = subject.has(setting) && subject.device().canHold(setting, desired);
        if (!possible) {
            return EnumSet.of(SyncState.UNSUPPORTED, SyncState.NEEDS_FIRMWARE).contains(status.state());
        }
        Subject.Held held = subject.holds(setting);
        boolean holds = held.value().equals(desired);
        return switch (status.state()) {
            // Only a re-check finds an alarm that was changed by cable, and an override has none.
            case IN_SYNC ->
                holds
                        || (setting == Setting.ALARM
                                && !held.byCommand()
                                && status.desired().drift().recheck() == null);
            case UNCONFIRMED -> (holds || subject.everIgnoredWrites()) && !isProvable(setting);
            case DRIFTED -> !holds && subject.ignoresWrites();
            case UNSUPPORTED -> status.cause() == Cause.CANNOT_WORK ? hasAlarmWithoutProbe() : isDeclaredOlder();
            case NEEDS_FIRMWARE -> status.cause() == Cause.VERSION_UNKNOWN && !answersVersion();
            default -> false;
        };
    }

    private boolean isProvable(Setting setting) {
        return setting != Setting.LED
                && (setting != Setting.ALARM
                        || (answersVersion()
                                && shown.device().firmware().exactVersion().isPresent()));
    }

    private boolean hasAlarmWithoutProbe() {
        return heldOrDesired(Setting.ALARM).anyMatch(value -> value.contains("probe"))
                && heldOrDesired(Setting.SOCKET).anyMatch(value -> value.contains("none"));
    }

    private Stream<String> heldOrDesired(Setting setting) {
        return Stream.concat(
                subject.has(setting) ? Stream.of(subject.holds(setting).value()) : Stream.empty(),
                shown
                        .setting(setting.key())
                        .map(SettingStatus::desired)
                        .map(desired -> Setting.spelt(desired.value()))
                        .stream());
    }

    /** Firmware before 1.4.1 cannot tell that it has been upgraded. */
    private boolean isDeclaredOlder() {
        return !answersVersion()
                && shown.device()
                        .firmware()
                        .exactVersion()
                        .filter(declared -> !declared.equals(version()))
                        .isPresent();
    }

    private boolean answersVersion() {
        return subject.device() instanceof Lht65nSensor && version().isAtLeast(Version.parse("1.4.1"));
    }

    private Version version() {
        return Version.parse(((Sensor) subject.device()).version());
    }
}
