package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.cadence.Cadence;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.Fact;
import dev.setpoint.domain.configuration.Identity;
import dev.setpoint.domain.configuration.Link;
import dev.setpoint.domain.configuration.Progress;
import dev.setpoint.domain.configuration.Reported;
import dev.setpoint.domain.configuration.Suspicion;
import dev.setpoint.domain.configuration.TrackedSetting;
import dev.setpoint.domain.configuration.VersionCheck;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Adds evidence to a twin, and takes away what a restart, drift or new firmware puts in doubt. */
final class Knowledge {
    /** A device's own word beats a declaration made this much later, since the two clocks differ. */
    static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

    private static final Duration CLOCK_ERROR = Duration.ofMinutes(5);

    private final Draft draft;

    Knowledge(Draft draft) {
        this.draft = draft;
    }

    void shown(SettingKey key, SettingValue value, Evidence evidence, Instant at) {
        if (isBeforeRestart(at)) {
            return;
        }
        boolean wasDrifted = draft.twin().setting(key).isDrifted();
        draft.change(key, setting -> setting.shown(value, evidence, at));
        if (wasDrifted || !draft.twin().setting(key).isDrifted()) {
            return;
        }
        Cause cause = draft.status(key).cause();
        int resends = draft.twin().outbox().blindResends();
        if (cause == Cause.CHANGED) {
            suspectReset(at, Suspicion.OTHER_DRIFT);
        } else if (cause == Cause.NOT_ARRIVED && resends + 1 < Attempts.MAX_FOR_A_WRITE) {
            draft.change(twin -> twin.with(twin.outbox().withBlindResends(resends + 1)));
            draft.change(key, TrackedSetting::resend);
        }
    }

    void lacks(SettingKey key, Instant at) {
        TrackedSetting setting = draft.twin().setting(key);
        if (!isBeforeRestart(at) && setting.reported().at().filter(at::isBefore).isEmpty()) {
            draft.change(twin -> setting.layers().isEmpty()
                    ? twin.without(key)
                    : twin.with(key, setting.forgotten(at).readBackWanted(null)));
        }
    }

    void sentBlindly(SettingKey key, SettingValue value, Instant at) {
        draft.change(key, setting -> setting.sentBlindly(value, at));
        forgetSpacingIfPace(key, at);
    }

    /** Takes the ACK of a downlink that sets a value. */
    void delivered(SettingKey key, SettingValue value, Instant at, boolean ours) {
        draft.change(
                key,
                setting -> ours
                        ? setting.delivered(value, at)
                        : setting.acknowledged(value, at, setting.wants(value) ? null : Suspicion.OTHER_SOFTWARE));
        forgetSpacingIfPace(key, at);
    }

    /** Takes a downlink that was transmitted and that the device may have got. */
    void perhapsDelivered(Effect effect, Instant at, boolean ours) {
        SettingValue value = effect.value();
        if (value != null && draft.twin().setting(effect.key()).reported().evidenceFor(value) != Evidence.NONE) {
            return;
        }
        if (!ours) {
            unsettled(effect.key(), at, Suspicion.OTHER_SOFTWARE);
            return;
        }
        draft.change(effect.key(), setting -> {
            TrackedSetting doubted = setting.doubted(at, setting.suspicion());
            // An earlier value of our own may have replaced the desired one, which is then owed again.
            return doubted.progress() == Progress.OWED ? doubted : doubted.resend();
        });
        forgetSpacingIfPace(effect.key(), at);
    }

    /** Withdraws the evidence for a setting that something other than a desired value may have changed. */
    void unsettled(SettingKey key, Instant at, Suspicion why) {
        draft.change(key, setting -> setting.doubted(at, why).readBackWanted(at));
        forgetSpacingIfPace(key, at);
    }

    void unclear(Finding.Unclear unclear, Instant at) {
        Reported reported = draft.twin().setting(unclear.key()).reported();
        SettingValue value = unclear.value();
        if ((value == null ? reported.evidence() : reported.evidenceFor(value)).isProof()) {
            // Only the proof goes. The ACK of the command that changed the value may be dated before this frame.
            Instant afterProof = reported.facts().values().stream()
                    .map(Fact::at)
                    .max(Comparator.naturalOrder())
                    .orElseThrow()
                    .plusMillis(1);
            if (!afterProof.isAfter(at)) {
                unsettled(unclear.key(), value == null ? at : afterProof, Suspicion.UNCLEAR_FRAME);
            }
        }
    }

    void restarted(Instant at) {
        Link link = draft.twin().link();
        if (link.restartedAt() != null && !at.isAfter(link.restartedAt())) {
            return;
        }
        draft.change(twin ->
                twin.with(new Link(link.lastUplink(), at)).with(twin.cadence().restartedAt(at)));
        // A device's first join is no sign that anything changed.
        if (link.lastSeen().filter(at::isAfter).isPresent() || hasEvidenceBefore(at)) {
            suspectReset(at, Suspicion.RESTART);
        }
    }

    /**
     * Takes an event that is known to follow the last uplink. If that uplink was dated well ahead and this is not, the
     * server's clock was wrong, and evidence with such dates would outrank all that comes until then.
     */
    void noticeClockCorrection(Instant at) {
        Instant credible = draft.now().plus(CLOCK_ERROR);
        if (at.isAfter(credible)
                || draft.twin().link().lastSeen().filter(credible::isBefore).isEmpty()) {
            return;
        }
        draft.twin().settings().keySet().forEach(key -> draft.change(key, setting -> setting.forgotten(at)));
        draft.change(twin -> twin.with(Link.SILENT).with(Cadence.NONE));
        if (draft.twin().identity().firmware() instanceof Firmware.Exact exact
                && exact.at().isAfter(credible)) {
            know(new Firmware.Exact(exact.version(), exact.source(), at));
        }
    }

    void otherModel(String name, Instant at) {
        boolean outdated = draft.twin().identity().firmware() instanceof Firmware.Exact known
                && known.source() == Firmware.Source.REPORTED
                && known.at().isAfter(at);
        if (!outdated) {
            draft.change(twin -> twin.with(new Identity(new Firmware.Unknown(), VersionCheck.WHEN_NEEDED, name)));
        }
    }

    void statedVersion(Version version, Firmware.Source source, Instant at) {
        boolean outdated = draft.twin().identity().firmware() instanceof Firmware.Exact known
                && known.at()
                        .isAfter(
                                known.isKnownByHand() && source == Firmware.Source.REPORTED ? at.plus(CLOCK_SKEW) : at);
        if (!outdated && !isBeforeRestart(at)) {
            draft.change(twin -> twin.with(
                    new Identity(twin.identity().firmware(), twin.identity().check(), null)));
            runs(new Firmware.Exact(version, source, at));
        }
    }

    void declaredVersion(@Nullable Version version) {
        if (version == null) {
            know(new Firmware.Unknown());
        } else {
            runs(new Firmware.Exact(version, Firmware.Source.DECLARED, draft.now()));
        }
    }

    void usedFeature(Version floor, Instant at) {
        Identity identity = draft.twin().identity();
        Firmware.AtLeast atLeast = new Firmware.AtLeast(floor, at);
        if (identity.firmware().has(floor) == Firmware.Has.PERHAPS) {
            draft.change(twin -> twin.with(identity.with(atLeast)));
        } else if (identity.firmware() instanceof Firmware.Exact known
                && !known.version().isAtLeast(floor)
                && at.isAfter(known.at())) {
            know(atLeast);
            firmwareChanged(at);
        }
    }

    /** Silence means unknown. Only a version that is known by hand survives it, since old firmware cannot answer. */
    void versionUnanswered() {
        Identity identity = draft.twin().identity();

        boolean shownSinceRestart =
                identity.firmware() instanceof Firmware.AtLeast atLeast && !isBeforeRestart(atLeast.at());
        Identity kept = !identity.check().isDue() || identity.firmware().isKnownByHand() || shownSinceRestart
                ? identity
                : identity.with(new Firmware.Unknown());
        draft.change(twin -> twin.with(kept.with(VersionCheck.UNANSWERED)));
    }

    private void runs(Firmware.Exact exact) {
        Firmware known = draft.twin().identity().firmware();
        boolean changed = known instanceof Firmware.AtLeast atLeast
                ? !exact.version().isAtLeast(atLeast.floor())
                : known.exactVersion()
                        .filter(version -> !version.equals(exact.version()))
                        .isPresent();
        know(exact);
        if (changed) {
            firmwareChanged(exact.at());
        }
    }

    private void know(Firmware firmware) {
        draft.change(twin -> twin.with(twin.identity().with(firmware).with(VersionCheck.WHEN_NEEDED)));
    }

    /** New firmware may start from its factory settings, so everything is sent again. */
    private void firmwareChanged(Instant at) {
        draft.twin()
                .settings()
                .keySet()
                .forEach(key ->
                        draft.change(key, setting -> setting.doubted(at, null).resend()));
        draft.change(twin ->
                twin.with(twin.cadence().restartedAt(at)).with(twin.upkeep().checked(null)));
    }

    private void suspectReset(Instant at, Suspicion why) {
        draft.twin().settings().forEach((key, setting) -> {
            TrackedSetting doubted = setting.doubted(at, why).readBackWanted(at);
            // Two drifted settings would otherwise keep putting each other in doubt.
            boolean spared = why == Suspicion.OTHER_DRIFT && setting.isDrifted();
            if (!spared && doubted.reported().evidence() == Evidence.NONE) {
                draft.change(key, unused -> doubted);
            }
        });
        Identity identity = draft.twin().identity();
        if (identity.firmware() instanceof Firmware.Unknown) {
            draft.change(twin -> twin.with(identity.with(VersionCheck.WHEN_NEEDED)));
        } else if (!(identity.firmware() instanceof Firmware.Exact exact
                && !exact.at().isBefore(at))) {
            draft.change(twin -> twin.with(identity.with(VersionCheck.DUE)));
        }
    }

    private void forgetSpacingIfPace(SettingKey key, Instant at) {
        if (key.equals(draft.driver().pace().setting())) {
            draft.change(twin -> twin.with(twin.cadence().restartedAt(at)));
        }
    }

    private boolean hasEvidenceBefore(Instant at) {
        return draft.twin().settings().values().stream()
                .anyMatch(setting -> setting.reported().at().filter(at::isAfter).isPresent());
    }

    private boolean isBeforeRestart(Instant at) {
        Instant restartedAt = draft.twin().link().restartedAt();
        return restartedAt != null && at.isBefore(restartedAt);
    }
}
