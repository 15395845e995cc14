package dev.setpoint.domain.configuration;

import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.timing.Terms;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One setting of one device.
 *
 * @param layers every layer's value, so that removing one uncovers the next
 * @param failure why the desired value could not be delivered
 * @param readBackSince a read-back is wanted until the device states the setting at or after this time
 */
public record TrackedSetting(
        List<Desired> layers,
        Reported reported,
        Progress progress,
        @Nullable String failure,
        @Nullable Suspicion suspicion,
        @Nullable Instant readBackSince) {

    public static final TrackedSetting UNTOUCHED =
            new TrackedSetting(List.of(), Reported.NOTHING, Progress.OWED, null, null, null);

    public TrackedSetting {
        layers = List.copyOf(layers);
    }

    public Optional<Desired> desired() {
        return switch (layers.size()) {
            case 0 -> Optional.empty();
            case 1 -> Optional.of(layers.get(0));
            default -> Optional.of(Collections.max(layers, Desired.PRECEDENCE));
        };
    }

    public boolean wants(SettingValue value) {
        return desired().filter(desired -> desired.value().equals(value)).isPresent();
    }

    /** Returns the evidence that the device holds the desired value. */
    public Evidence evidenceForDesired() {
        return desired().map(desired -> reported.evidenceFor(desired.value())).orElse(Evidence.NONE);
    }

    public boolean isDrifted() {
        return progress != Progress.OWED
                && desired()
                        .filter(desired -> reported.contradicts(desired.value()))
                        .isPresent();
    }

    /** Tells whether a command should carry the desired value. */
    public boolean isOwed() {
        return progress == Progress.OWED && failure == null && !layers.isEmpty();
    }

    /** Takes a layer's new value, unless a rollout that started later has already set that layer. */
    public TrackedSetting desire(Desired wish) {
        List<Desired> next = new ArrayList<>();
        for (Desired layer : layers) {
            if (layer.sharesPlaceWith(wish) && layer.since().isAfter(wish.since())) {
                return this;
            }
            if (!layer.sharesPlaceWith(wish) && layer.layer() != Desired.Layer.RESTORED) {
                next.add(layer);
            }
        }
        next.add(wish);
        TrackedSetting changed = new TrackedSetting(next, reported, progress, failure, suspicion, readBackSince);
        return changed.wants(wish.value()) ? changed.resend() : changed;
    }

    /** Takes other layers. If another value wins now, that is owed. */
    public TrackedSetting withLayers(List<Desired> other) {
        TrackedSetting changed = new TrackedSetting(other, reported, progress, failure, suspicion, readBackSince);
        return desired().filter(former -> changed.wants(former.value())).isPresent() ? changed : changed.resend();
    }

    /** Returns the terms on which the desired value goes out. */
    public Terms terms() {
        return desired().map(Desired::terms).orElse(Terms.NONE);
    }

    /** Owes the desired value again, unless there is evidence that the device has it. */
    public TrackedSetting resend() {
        Evidence evidence = evidenceForDesired();
        boolean given = evidence == Evidence.DELIVERED && suspicion == null;
        Progress next = evidence.isProof() ? Progress.HELD : given ? Progress.DELIVERED : Progress.OWED;
        return new TrackedSetting(layers, reported, next, null, suspicion, readBackSince);
    }

    /** Takes what the device stated or showed. */
    public TrackedSetting shown(SettingValue value, Evidence evidence, Instant at) {
        Instant stillWanted = readBackSince != null && at.isBefore(readBackSince) ? readBackSince : null;
        TrackedSetting next = new TrackedSetting(
                layers, reported.learn(value, evidence, at), progress, failure, suspicion, stillWanted);
        return next.evidenceForDesired().isProof()
                ? new TrackedSetting(layers, next.reported, Progress.HELD, null, null, stillWanted)
                : next;
    }

    /** Takes the ACK of one of our commands, which may carry a value that is no longer the desired one. */
    public TrackedSetting delivered(SettingValue value, Instant at) {
        TrackedSetting next = acknowledged(value, at, null);
        if (!wants(value)) {
            return next.resend();
        }
        Progress reached = next.evidenceForDesired().isProof() ? Progress.HELD : Progress.DELIVERED;
        return new TrackedSetting(layers, next.reported, reached, null, null, next.readBackSince);
    }

    /** Takes a value that went out through a server that reports no delivery. It is no evidence, but is not owed any more. */
    public TrackedSetting sentBlindly(SettingValue value, Instant at) {
        TrackedSetting doubted = doubted(at, Suspicion.NO_RECEIPT).readBackWanted(at);
        return wants(value)
                ? new TrackedSetting(layers, doubted.reported, Progress.DELIVERED, null, doubted.suspicion, at)
                : doubted.resend();
    }

    /** Takes the ACK of any downlink. A read-back is wanted unless the device has already stated the result. */
    public TrackedSetting acknowledged(SettingValue value, Instant at, @Nullable Suspicion why) {
        Reported learnt = reported.learn(value, Evidence.DELIVERED, at);
        Instant readBack = learnt.evidence().isProof() ? readBackSince : Times.later(at, readBackSince);
        return new TrackedSetting(layers, learnt, progress, failure, why, readBack);
    }

    public TrackedSetting doubted(Instant at, @Nullable Suspicion why) {
        return new TrackedSetting(layers, reported.doubt(at), progress, failure, why, readBackSince);
    }

    /** Drops all that was reported, and wants it read back. */
    public TrackedSetting forgotten(Instant at) {
        return new TrackedSetting(layers, Reported.NOTHING, progress, failure, suspicion, at);
    }

    public TrackedSetting suspecting(Suspicion why) {
        return new TrackedSetting(layers, reported, progress, failure, why, readBackSince);
    }

    public TrackedSetting readBackWanted(@Nullable Instant since) {
        return new TrackedSetting(layers, reported, progress, failure, suspicion, since);
    }

    /** Takes the device's refusal of a value that an ACK had called delivered. */
    public TrackedSetting refused(SettingValue value, Instant at, String why) {
        if (reported.evidenceFor(value) != Evidence.DELIVERED) {
            return this;
        }
        TrackedSetting doubted = doubted(at.plusMillis(1), suspicion);
        return wants(value) ? doubted.resend().failed(why) : doubted;
    }

    public TrackedSetting failed(String why) {
        return new TrackedSetting(layers, reported, progress, Text.note(why), suspicion, readBackSince);
    }
}
