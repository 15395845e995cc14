package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.configuration.Progress;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.configuration.VersionCheck;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.firmware.Firmware;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Decides which commands a device needs, in which order, and with which bytes. */
public record Planner(Twin twin, DeviceDriver driver) {
    /**
     * Lists what is needed, the most urgent first: writes that are safe with what is known, the version, read-backs.
     * A shorter interval goes first and a longer one last, since every later command waits for uplinks.
     */
    public List<Purpose> needs() {
        if (twin.identity().otherModel() != null) {
            return twin.identity().check() == VersionCheck.DUE ? List.of(new Purpose.VersionRequest()) : List.of();
        }
        List<Purpose> needs = new ArrayList<>();
        twin.settings()
                .forEach((key, setting) -> setting.desired().ifPresent(desired -> {
                    if (setting.isOwed()) {
                        needs.add(new Purpose.Write(key, desired.value()));
                    } else if (setting.progress() != Progress.OWED && setting.readBackSince() != null) {
                        needs.add(new Purpose.ReadBack(key));
                    }
                }));
        if (needsVersion(needs)) {
            needs.add(new Purpose.VersionRequest());
        }
        return needs.stream()
                .filter(purpose -> bytes(purpose, twin.identity().trusted()).isPresent())
                .sorted(Comparator.comparing(this::urgency))
                .toList();
    }

    /** Returns the bytes that serve a purpose on every version that is still possible, if there are such. */
    public Optional<Payload> bytes(Purpose purpose, Firmware firmware) {
        if (purpose instanceof Purpose.Write write) {
            return driver.encodeIfHeld(write.key(), write.value(), firmware) instanceof Encoding.Bytes bytes
                    ? Optional.of(bytes.payload())
                    : Optional.empty();
        }
        if (purpose instanceof Purpose.ReadBack readBack) {
            return twin.setting(readBack.key())
                    .desired()
                    .flatMap(desired -> driver.readBack(readBack.key(), desired.value(), firmware));
        }
        return Optional.of(driver.versionRequest());
    }

    private boolean needsVersion(List<Purpose> needs) {
        return switch (twin.identity().check()) {
            case DUE ->
                twin.settings().values().stream()
                        .anyMatch(setting -> setting.desired().isPresent());
            case WHEN_NEEDED ->
                needs.stream()
                        .anyMatch(purpose -> purpose instanceof Purpose.Write write
                                && driver.encodeIfHeld(
                                                write.key(),
                                                write.value(),
                                                twin.identity().firmware())
                                        instanceof Encoding.NeedsVersion);
            case UNANSWERED -> false;
        };
    }

    private enum Urgency {
        SHORTER_INTERVAL,
        WRITE,
        VERSION,
        READ_BACK,
        LONGER_INTERVAL
    }

    private Urgency urgency(Purpose purpose) {
        if (!(purpose instanceof Purpose.Write write)) {
            return purpose instanceof Purpose.VersionRequest ? Urgency.VERSION : Urgency.READ_BACK;
        }
        if (!write.key().equals(driver.pace().setting())) {
            return Urgency.WRITE;
        }
        boolean longer = Twin.seconds(write.value())
                .filter(next -> next.compareTo(twin.interval(driver.pace())) > 0)
                .isPresent();
        return longer ? Urgency.LONGER_INTERVAL : Urgency.SHORTER_INTERVAL;
    }
}
