package dev.setpoint.domain.configuration;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Derives each setting's state from desired, reported, firmware and the open command, and from nothing else. */
public record Assessment(Twin twin, DeviceDriver driver) {
    private static final Verdict NOTHING_DESIRED = Verdict.of(Cause.NOTHING_DESIRED);

    /** Assesses every setting that the model has or that is desired, in the driver's order. */
    public List<SettingStatus> all() {
        Conflicts conflicts = new Conflicts(twin, driver);
        List<SettingStatus> all = new ArrayList<>();
        for (SettingSpec spec : driver.settings()) {
            all.add(of(spec.key(), conflicts));
        }
        twin.settings().forEach((key, setting) -> {
            if (!setting.layers().isEmpty() && driver.setting(key).isEmpty()) {
                all.add(of(key, conflicts));
            }
        });
        return all;
    }

    public SettingStatus of(SettingKey key) {
        return of(key, new Conflicts(twin, driver));
    }

    private SettingStatus of(SettingKey key, Conflicts conflicts) {
        TrackedSetting setting = twin.setting(key);
        Optional<Desired> desired = setting.desired();
        Verdict verdict = desired.map(wish -> judge(key, setting, wish.value(), conflicts))
                .orElse(NOTHING_DESIRED);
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
                heard.plusMillis(3 * interval.toMillis()).plus(Duration.ofMinutes(1)),
                heard.plus(Duration.ofMinutes(15)));
    }

    /** Tells how far a setting's desired value has got. */
    public Arrival arrival(SettingKey key) {
        TrackedSetting setting = twin.setting(key);
        Command open = twin.outbox().open();
        if (setting.progress() != Progress.OWED) {
            return Arrival.ARRIVED;
        }
        if (open != null
                && open.status().isUnderWay()
                && open.purpose() instanceof Purpose.Write write
                && (write.key().equals(key)
                        || effectsOf(open).anyMatch(effect -> effect.key().equals(key)))) {
            return Arrival.UNDER_WAY;
        }
        // Each transmission puts in doubt what the device held.
        Instant doubtedAt = setting.reported().doubtedAt();
        return doubtedAt != null
                        && setting.desired()
                                .filter(desired -> !doubtedAt.isBefore(desired.since()))
                                .isPresent()
                ? Arrival.PERHAPS
                : Arrival.UNSENT;
    }

    private Stream<Effect> effectsOf(Command underWay) {
        return driver.interpret(requireNonNull(underWay.handover()).payload()).stream();
    }

    private Verdict judge(SettingKey key, TrackedSetting setting, SettingValue desired, Conflicts conflicts) {
        if (twin.identity().otherModel() != null) {
            return new Verdict(Cause.OTHER_MODEL, twin.identity().whyOtherModel(driver.model()));
        }

        Optional<Verdict> yielding = conflicts.yielding(key);
        if (yielding.isPresent()) {
            return yielding.get();
        }
        if (otherValueIsUnderWay(key, desired)) {
            return Verdict.of(Cause.AWAITING_TURN);
        }
        if (setting.isDrifted()) {
            return twin.upkeep().flagged()
                            && setting.desired().orElseThrow().drift().repair()
                    ? new Verdict(
                            Cause.KEEPS_DRIFTING,
                            "It was repaired " + Upkeep.MAX_REPAIRS + " times within "
                                    + Words.duration(Upkeep.REPAIR_PERIOD)
                                    + " and drifted again, so it is left alone. Find what changes it, then re-apply.")
                    : Verdict.of(causeOfDrift(setting));
        }

        Optional<String> conflict =
                setting.progress() == Progress.OWED ? conflicts.forbidding(key) : conflicts.disabling(key);
        if (conflict.isPresent()) {
            return new Verdict(Cause.CANNOT_WORK, conflict.get());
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
                && (write.key().equals(key) ? !write.value().equals(desired) : carriesOtherValue(open, key, desired));
    }

    private boolean carriesOtherValue(Command command, SettingKey key, SettingValue desired) {
        return effectsOf(command).anyMatch(effect -> effect.key().equals(key) && !desired.equals(effect.value()));
    }

    private static Cause causeOfDrift(TrackedSetting setting) {
        if (setting.suspicion() == Suspicion.RESTART) {
            return Cause.RESET;
        }
        if (setting.suspicion() == Suspicion.NO_RECEIPT) {
            return Cause.NOT_ARRIVED;
        }
        if (setting.suspicion() == Suspicion.ACTION) {
            return Cause.ACTED_ON;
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
        Purpose write = new Purpose.Write(key, desired);
        Optional<Verdict> held = Verdict.heldBy(twin.setting(key).terms(), twin, write);
        // An upgrade may bring what the device lacks, while a window or a pause changes nothing about that.
        if (held.isPresent() && held.get().cause().state() == SyncState.NEEDS_FIRMWARE) {
            return held.get();
        }
        Encoding encoding = driver.encodeIfHeld(key, desired, twin.identity().firmware());
        if (encoding instanceof Encoding.Unsupported unsupported) {
            return new Verdict(Cause.CANNOT_HOLD, unsupported.reason());
        }
        if (encoding instanceof Encoding.NeedsVersion needs) {
            String need = needs.inWords() + " ";
            return twin.identity().check() == VersionCheck.UNANSWERED
                    ? new Verdict(
                            Cause.VERSION_UNKNOWN,
                            need + "The device did not tell its version: declare it, or re-apply to ask again.")
                    : new Verdict(Cause.ASKING_VERSION, need + "The device is asked for its version first.");
        }
        return held.orElseGet(() -> Verdict.pending(twin.outbox(), write));
    }

    private Verdict unconfirmed(SettingKey key, TrackedSetting setting, SettingValue desired) {
        Suspicion suspicion = setting.suspicion();
        boolean proofExpected = suspicion != Suspicion.NO_ANSWER
                && driver.willShow(key, desired, twin.identity().firmware());
        if (suspicion == null && setting.evidenceForDesired() == Evidence.DELIVERED) {
            return Verdict.of(proofExpected ? Cause.AWAITING_EVIDENCE : Cause.UNPROVABLE);
        }
        String why = suspicion == null
                ? "The evidence for this value no longer holds."
                : switch (suspicion) {
                    case RESTART -> "The device restarted, and may have lost this value.";
                    case OTHER_DRIFT -> "Another setting drifted, so this one may have changed too.";
                    case OTHER_SOFTWARE ->
                        "Other software sent the device a downlink that may have changed this value.";
                    case NO_ANSWER -> "The device did not answer the read-back.";
                    case NO_RECEIPT -> Cause.SENT_BLINDLY.label() + ".";
                    case UNCLEAR_FRAME -> "The device's newest frames no longer show this value.";
                    case ACTION -> "A raw downlink or a reset may have changed this value.";
                    case ODD_SPACING -> "Uplinks come faster than expected, as they do during an alarm.";
                };
        if (suspicion == Suspicion.NO_RECEIPT && !proofExpected) {
            return new Verdict(Cause.SENT_BLINDLY, why + " The device is not expected to show this value.");
        }
        return proofExpected
                ? new Verdict(Cause.RECHECKING, why + " Waiting for the device to show it.")
                : new Verdict(Cause.IN_DOUBT, why + " Re-apply it to be sure.");
    }
}
