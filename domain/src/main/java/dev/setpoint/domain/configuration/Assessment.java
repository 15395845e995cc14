package dev.setpoint.domain.configuration;

import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Derives each setting's state from desired, reported, firmware and the open command, and from nothing else. */
public record Assessment(Twin twin, DeviceDriver driver) {
    private record Verdict(Cause cause, String reason) {
        static Verdict of(Cause cause) {
            return new Verdict(cause, cause.label() + ".");
        }
    }

    /** Assesses every setting that the model has or that is desired, in the driver's order. */
    public List<SettingStatus> all() {
        return Stream.concat(driver.settings().stream().map(SettingSpec::key), twin.settings().keySet().stream())
                .distinct()
                .map(this::of)
                .toList();
    }

    public SettingStatus of(SettingKey key) {
        TrackedSetting setting = twin.setting(key);
        Optional<Desired> desired = setting.desired();
        Verdict verdict = desired.map(wish -> judge(key, setting, wish.value()))
                .orElseGet(() -> Verdict.of(Cause.NOTHING_DESIRED));
        Reported reported = setting.reported();
        return new SettingStatus(
                key,
                desired.orElse(null),
                reported.value().orElse(null),
                reported.evidence(),
                reported.at().orElse(null),
                verdict.cause(),
                verdict.reason());
    }

    /**
     * Returns when the device counts as silent: after three missed uplinks, and no sooner than a quarter of an hour.
     * A longer interval that is desired counts too, since it may have arrived.
     */
    public Instant silentFrom(Instant registeredAt) {
        Duration known = twin.interval(driver.pace());
        Duration interval = twin.desiredInterval(driver.pace())
                .filter(desired -> desired.compareTo(known) > 0)
                .orElse(known);
        Instant heard = twin.link().lastSeen().orElse(registeredAt);
        return Times.later(
                heard.plus(interval.multipliedBy(3)).plus(Duration.ofMinutes(1)), heard.plus(Duration.ofMinutes(15)));
    }

    private Verdict judge(SettingKey key, TrackedSetting setting, SettingValue desired) {
        String otherModel = twin.identity().otherModel();
        if (otherModel != null) {
            return new Verdict(
                    Cause.OTHER_MODEL,
                    "The device says that its model is " + otherModel + ", not " + driver.model()
                            + ", so it gets no commands. Re-apply to ask it again.");
        }
        if (otherValueIsUnderWay(key, desired)) {
            return Verdict.of(Cause.AWAITING_TURN);
        }
        if (setting.isDrifted()) {
            return Verdict.of(causeOfDrift(setting));
        }
        if (setting.evidenceForDesired().isProof()) {
            return proven(setting.evidenceForDesired());
        }
        String failure = setting.failure();
        if (failure != null) {
            return new Verdict(Cause.UNDELIVERABLE, failure);
        }
        return setting.progress() == Progress.OWED ? owed(key, desired) : unconfirmed(key, setting, desired);
    }

    private boolean otherValueIsUnderWay(SettingKey key, SettingValue desired) {
        Command open = twin.outbox().open();
        return open != null
                && open.status().isUnderWay()
                && open.purpose() instanceof Purpose.Write write
                && write.key().equals(key)
                && !write.value().equals(desired);
    }

    private static Cause causeOfDrift(TrackedSetting setting) {
        if (setting.suspicion() == Suspicion.RESTART) {
            return Cause.RESET;
        }
        if (setting.suspicion() == Suspicion.OTHER_SOFTWARE) {
            return Cause.OVERWRITTEN;
        }
        return setting.progress() == Progress.DELIVERED ? Cause.IGNORED : Cause.CHANGED;
    }

    private static Verdict proven(Evidence evidence) {
        return new Verdict(
                Cause.PROVEN,
                evidence == Evidence.VERIFIED
                        ? "The device stated this value."
                        : "The device's uplinks show this value.");
    }

    private Verdict owed(SettingKey key, SettingValue desired) {
        Encoding encoding = driver.encodeIfHeld(key, desired, twin.identity().firmware());
        if (encoding instanceof Encoding.Unsupported unsupported) {
            return new Verdict(Cause.CANNOT_HOLD, unsupported.reason());
        }
        if (encoding instanceof Encoding.NeedsVersion needs) {
            String need = "It needs firmware " + needs.since() + " or later. ";
            return twin.identity().check() == VersionCheck.UNANSWERED
                    ? new Verdict(
                            Cause.VERSION_UNKNOWN,
                            need + "The device did not tell its version: declare it, or re-apply to ask again.")
                    : new Verdict(Cause.ASKING_VERSION, need + "The device is asked for its version first.");
        }
        return pending(new Purpose.Write(key, desired));
    }

    private Verdict pending(Purpose write) {
        Command open = twin.outbox().open();
        Hold hold = open == null ? null : open.hold();
        if (hold != null) {
            Cause cause =
                    switch (hold.kind()) {
                        case JOIN -> Cause.AWAITING_JOIN;
                        case ALLOWANCE -> Cause.AWAITING_ALLOWANCE;
                        case SERVER -> Cause.AWAITING_SERVER;
                    };
            return new Verdict(cause, hold.reason());
        }
        if (open != null && (!open.purpose().equals(write) || open.ending() != null)) {
            return Verdict.of(Cause.AWAITING_TURN);
        }
        return Verdict.of(
                open != null && open.status() == CommandStatus.WITH_SERVER
                        ? Cause.AWAITING_UPLINK
                        : Cause.AWAITING_SERVER);
    }

    private Verdict unconfirmed(SettingKey key, TrackedSetting setting, SettingValue desired) {
        Suspicion suspicion = setting.suspicion();
        boolean proofExpected = suspicion != Suspicion.NO_ANSWER && canBeProven(key, desired);
        if (suspicion == null && setting.evidenceForDesired() == Evidence.DELIVERED) {
            return Verdict.of(proofExpected ? Cause.AWAITING_EVIDENCE : Cause.UNPROVABLE);
        }
        String why = suspicion == null
                ? "The evidence for this value no longer holds."
                : switch (suspicion) {
                    case RESTART -> "The device restarted, and may have lost this value.";
                    case OTHER_DRIFT -> "Another setting drifted, so this one may have changed too.";
                    case OTHER_SOFTWARE -> "Other software sent the device another value.";
                    case NO_ANSWER -> "The device did not answer the read-back, or not in a known form.";
                    case ODD_SPACING -> "Uplinks come faster than expected, as they do during an alarm.";
                };
        return proofExpected
                ? new Verdict(Cause.RECHECKING, why + " Waiting for the device to show it.")
                : new Verdict(Cause.IN_DOUBT, why + " Re-apply it to be sure.");
    }

    private boolean canBeProven(SettingKey key, SettingValue desired) {
        boolean provableAtBest = driver.setting(key)
                .flatMap(spec -> spec.formOf(desired))
                .filter(form -> form.bestEvidence().isProof())
                .isPresent();
        boolean needsReadBack = driver.readBack(key, desired, Firmware.newest()).isPresent();
        return provableAtBest
                && (!needsReadBack
                        || driver.readBack(key, desired, twin.identity().firmware())
                                .isPresent());
    }
}
