package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.configuration.Conflicts;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.Progress;
import dev.setpoint.domain.configuration.TrackedSetting;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.domain.timing.Terms;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides which commands a device needs, in which order, and with which bytes. */
public record Planner(Twin twin, DeviceDriver driver, Instant now) {
    /**
     * Lists what is needed, the most urgent first: writes that are safe with what is known, the version, read-backs, the oldest task.
     * A shorter interval goes first and a longer one last, since every later command waits for uplinks.
     */
    public List<Purpose> needs() {
        if (twin.upkeep().retired()) {
            return List.of();
        }
        if (twin.identity().otherModel() != null) {
            return twin.identity().check().isDue() ? List.of(new Purpose.VersionRequest()) : List.of();
        }
        List<Purpose> needs = new ArrayList<>();
        twin.settings()
                .forEach((key, setting) -> setting.desired().ifPresent(desired -> {
                    if (setting.isOwed()) {
                        if (allows(desired.terms())
                                && !awaitsReadBack(key)
                                && new Conflicts(twin, driver).forbidding(key).isEmpty()) {
                            needs.add(new Purpose.Write(key, desired.value()));
                        }
                    } else if (!dialsIn() && setting.progress() != Progress.OWED && setting.readBackSince() != null) {
                        needs.add(new Purpose.ReadBack(key));
                    }
                }));
        if (dialsIn()) {
            // Its questions cost next to nothing, so what is not managed is read too.
            driver.settings().stream()
                    .map(SettingSpec::key)
                    .filter(key -> twin.setting(key).readBackSince() != null)
                    .forEach(key -> needs.add(new Purpose.ReadBack(key)));
        }

        twin.tasks().open().stream()
                .filter(task -> allows(task.terms()))
                .min(Comparator.comparing(Task::isGapRepair))
                .ifPresent(task -> needs.add(new Purpose.Perform(task.id(), task.action())));
        List<Purpose> sendable = new ArrayList<>();
        List<Purpose> withoutBytes = new ArrayList<>();
        for (Purpose need : needs) {
            (bytes(need, twin.identity().trusted()).isPresent() ? sendable : withoutBytes).add(need);
        }
        if (needsVersion(withoutBytes)) {
            sendable.add(new Purpose.VersionRequest());
        }
        sendable.sort(Comparator.comparing(this::urgency));
        return List.copyOf(sendable);
    }

    /** Returns the bytes that serve a purpose on every version that is still possible, if there are such. */
    public Optional<Payload> bytes(Purpose purpose, Firmware firmware) {
        if (purpose instanceof Purpose.ReadBack readBack) {
            return twin.setting(readBack.key())
                    .desired()
                    .map(Desired::value)
                    .or(() -> Optional.of(SettingValue.EMPTY).filter(none -> dialsIn()))
                    .flatMap(expected -> driver.readBack(readBack.key(), expected, firmware));
        }

        return purpose instanceof Purpose.VersionRequest
                ? driver.versionRequest()
                : encode(purpose, firmware).flatMap(Encoding::ifKnown);
    }

    public Encoding encode(Action action, Firmware firmware) {
        return driver.encode(
                action,
                new Occasion(firmware, twin.nextUplink(driver.pace(), now), twin.settingsWith(Evidence.DELIVERED)));
    }

    /** Returns the terms on which a command may go out. A question changes nothing, so it has none. */
    public Terms termsOf(Purpose purpose) {
        if (purpose instanceof Purpose.Perform perform) {
            return twin.tasks().find(perform.task()).map(Task::terms).orElse(Terms.NONE);
        }
        return purpose instanceof Purpose.Write write
                ? twin.setting(write.key()).terms()
                : Terms.NONE;
    }

    /** Returns the maintenance window in which a command that is needed now would arrive, if it is bound to one. */
    public Optional<Stretch> windowOf(Purpose purpose) {
        return Optional.ofNullable(termsOf(purpose).windows()).map(windows -> windows.from(deliveryAt()));
    }

    /** Tells whether a command ends the ACKs that are using up the allowance. It rides on one of them, so it is free. */
    public boolean relieves(Purpose purpose) {
        return twin.link().asksForAcks()
                && purpose instanceof Purpose.Write write
                && driver.pace().stopsConfirming(write.key(), write.value());
    }

    /** Tells whether a command spends a downlink only to renew proof that still stands, be it of drift. */
    boolean isRecheck(Purpose purpose) {
        return !dialsIn()
                && purpose instanceof Purpose.ReadBack readBack
                && twin.setting(readBack.key()).reported().evidence().isProof();
    }

    boolean repairsGap(Purpose purpose) {
        return purpose instanceof Purpose.Perform perform
                && twin.tasks().find(perform.task()).filter(Task::isGapRepair).isPresent();
    }

    private boolean allows(Terms terms) {
        return terms.equals(Terms.NONE) || terms.allow(twin.identity().trusted(), deliveryAt());
    }

    /** A Class A device listens only after its next uplink. */
    private Instant deliveryAt() {
        return dialsIn() ? now : twin.nextUplink(driver.pace(), now);
    }

    /** A value that is held back must not ride on another's command. */
    private Map<SettingKey, SettingValue> releasedValues() {
        Map<SettingKey, SettingValue> values = new HashMap<>(twin.desiredValues());
        values.keySet()
                .removeIf(key -> twin.setting(key).progress() == Progress.OWED
                        && !allows(twin.setting(key).terms()));
        return values;
    }

    private Optional<Encoding> encode(Purpose purpose, Firmware firmware) {
        if (purpose instanceof Purpose.Write write) {
            Encoding alone = driver.encodeIfHeld(write.key(), write.value(), firmware);
            return Optional.of(
                    alone instanceof Encoding.Bytes
                            ? driver.encodeAmong(
                                    write.key(),
                                    write.value(),
                                    releasedValues(),
                                    twin.settingsWith(Evidence.DELIVERED),
                                    firmware)
                            : alone);
        }
        return purpose instanceof Purpose.Perform perform
                ? Optional.of(encode(perform.action(), firmware))
                : Optional.empty();
    }

    private boolean needsVersion(List<Purpose> withoutBytes) {
        boolean blocked = waitsForVersion(withoutBytes);
        boolean onTheLine = dialsIn() && twin.link().lastSeen().isPresent();
        return switch (twin.identity().check()) {
            case DUE ->
                blocked
                        || onTheLine
                        || twin.settings().values().stream()
                                .anyMatch(setting -> setting.desired().isPresent());
            case WANTED -> true;
            case WHEN_NEEDED ->
                blocked || (onTheLine && !twin.identity().firmware().isReported());
            case UNANSWERED -> false;
        };
    }

    private boolean waitsForVersion(List<Purpose> withoutBytes) {
        for (Purpose purpose : withoutBytes) {
            if (encode(purpose, twin.identity().trusted()).orElse(null) instanceof Encoding.NeedsVersion) {
                return true;
            }
        }
        for (TrackedSetting setting : twin.settings().values()) {
            if (setting.isOwed() && turnsOnVersion(setting.terms())) {
                return true;
            }
        }
        return twin.tasks().open().stream().anyMatch(task -> turnsOnVersion(task.terms()));
    }

    private boolean turnsOnVersion(Terms terms) {
        return !terms.isBraked() && terms.metBy(twin.identity().trusted()) == Firmware.Has.PERHAPS;
    }

    private boolean dialsIn() {
        return driver.dialIn().isPresent();
    }

    private boolean awaitsReadBack(SettingKey key) {
        return twin.setting(key).readBackSince() != null
                && driver.dialIn()
                        .filter(dialIn -> dialIn.readFirst().contains(key))
                        .isPresent();
    }

    private enum Urgency {
        RELIEF,
        SHORTER_INTERVAL,
        WRITE,
        VERSION,
        READ_BACK,
        ACTION,
        /** The answer can take minutes, and a device that dials in may stay for seconds. */
        SLOW_VERSION,
        LONGER_INTERVAL,
        MORE_ACKS,
        /** This and the next can wait a day for their half of the allowance, and must hold up nothing. */
        GAP_REPAIR,
        RECHECK
    }

    private Urgency urgency(Purpose purpose) {
        if (isRecheck(purpose)) {
            return Urgency.RECHECK;
        }
        if (purpose instanceof Purpose.Perform) {
            return repairsGap(purpose) ? Urgency.GAP_REPAIR : Urgency.ACTION;
        }
        if (!(purpose instanceof Purpose.Write write)) {
            Urgency version = dialsIn() ? Urgency.SLOW_VERSION : Urgency.VERSION;
            return purpose instanceof Purpose.VersionRequest ? version : Urgency.READ_BACK;
        }
        if (relieves(write)) {
            return Urgency.RELIEF;
        }
        if (driver.pace().startsConfirming(write.key(), write.value())) {
            return Urgency.MORE_ACKS;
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
