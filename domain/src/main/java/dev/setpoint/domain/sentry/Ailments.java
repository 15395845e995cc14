package dev.setpoint.domain.sentry;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.configuration.Assessment;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.Vitals;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.policy.Patience;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.vigil.Excursion;
import dev.setpoint.domain.vigil.Post;
import dev.setpoint.domain.vigil.Sample;
import dev.setpoint.domain.vigil.Watching;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Enforces the built-in policies, which are about the state of a device and not about a value. */
final class Ailments {
    /** A cold battery sags and a warm one recovers, so only a clear rise ends its alarm. */
    private static final BigDecimal BATTERY_RECOVERY = new BigDecimal("0.1");
    /** A wireless sensor is not heard at every try. */
    private static final Duration SLOT_GRACE = Duration.ofMinutes(30);

    private final Beat beat;
    private final Policy policy;
    private final Patience patience;

    Ailments(Beat beat, Policy policy, Patience patience) {
        this.beat = beat;
        this.policy = policy;
        this.patience = patience;
    }

    /** A device that was never heard is not installed yet. While its connection is to blame, its alarm is put off. */
    void silence(Outages outages) {
        Device device = beat.device();
        Post post = post(Reading.OWN_CHANNEL);
        Instant heard = device.lastSeen().orElse(null);
        if (heard == null) {
            return;
        }
        Instant silentFrom =
                new Assessment(device.twin(), beat.reconciler().driver()).silentFrom(device.registeredAt());
        Excursion known = beat.at(post).excursion();
        // An event that was held up on its way says nothing about the present.
        if (known != null && heard.isAfter(known.since()) && silentFrom.isAfter(beat.now())) {
            set(post, Watching.FRESH, null, heard);
        } else if (known != null) {
            beat.keep(policy, post, beat.at(post), patience);
            return;
        }
        Duration threshold = Duration.between(heard, silentFrom);
        // An event from before it was registered does not shorten its first wait.
        Instant due = patience.firstActive(
                Times.later(silentFrom, device.registeredAt().plus(threshold)).plus(patience.delay()));
        Instant raiseAt = due.isAfter(beat.now())
                ? due
                : patience.firstActive(Times.later(
                        due,
                        outages.excuse(policy, device, threshold, beat.now()).orElse(null)));
        if (raiseAt.isAfter(beat.now())) {
            beat.lookAgainAt(raiseAt);
        } else {
            beat.keep(
                    policy,
                    post,
                    Watching.FRESH.in(Excursion.from(heard, null, null).raised(raiseAt)),
                    patience);
        }
    }

    void lowBattery() {
        Vitals vitals = beat.device().vitals();
        Post post = post(Reading.OWN_CHANNEL);
        Excursion known = beat.at(post).excursion();
        BigDecimal volts = vitals.latest().get(Metric.BATTERY_VOLTAGE).orElse(null);
        Sample first = beat.at(post).anchor();
        boolean low = vitals.lowBattery()
                || (known != null
                        && first != null
                        && volts != null
                        && volts.compareTo(first.value().add(BATTERY_RECOVERY)) < 0);
        Sample anchor = first != null || volts == null ? first : new Sample(beat.now(), volts);
        set(post, low ? new Watching(null, anchor, null, null) : Watching.FRESH, low ? beat.now() : null, beat.now());
    }

    void drift() {
        boolean drifted = beat.device().twin().hasDrift();
        set(post(Reading.OWN_CHANNEL), Watching.FRESH, drifted ? beat.now() : null, beat.now());
    }

    /** A probe or a wireless sensor is lost if it has measured before, is still configured, and the device measures without it. */
    void lostProbe() {
        Map<SettingKey, SettingValue> held = beat.device().twin().settingsWith(Evidence.NONE);
        for (int channel : beat.channelsOf(policy)) {
            if (beat.reconciler().driver().expectsProbe(channel, held)) {
                lostProbe(channel);
            }
        }
    }

    /** The post's anchor is the device's first measurement without it, so that time spent offline counts for nothing. */
    private void lostProbe(int channel) {
        boolean wired = channel == Reading.OWN_CHANNEL;
        Post post = post(channel);
        Watching watching = beat.at(post);
        List<Reading> present = beat.reconciler().heard().present();
        Instant seenAt = newest(
                        present,
                        reading -> reading.channel() == channel,
                        wired ? Metric.PROBE_TEMPERATURE : Metric.TEMPERATURE)
                .map(seen -> Times.later(seen.at(), watching.lastAt()))
                .orElse(watching.lastAt());
        if (seenAt == null) {
            return;
        }
        // A batch of samples comes from one sensor, and says nothing about the probe.
        Sample without = newest(
                        present,
                        reading -> reading.channel() == Reading.OWN_CHANNEL && (!wired || !reading.estimated()),
                        Metric.TEMPERATURE)
                .filter(measured -> measured.at().isAfter(seenAt))
                .orElse(null);
        boolean seenAgain = !seenAt.equals(watching.lastAt());
        Sample first = seenAgain || watching.anchor() == null ? without : watching.anchor();
        boolean lost = (!seenAgain && watching.excursion() != null)
                || (first != null
                        && without != null
                        && (wired || !without.at().isBefore(first.at().plus(SLOT_GRACE))));
        set(post, Watching.FRESH.heard(seenAt, first), lost && first != null ? first.at() : null, seenAt);
    }

    /** Starts, keeps or ends the post's excursion. Given no time since which it is wrong, all is well. */
    private void set(Post post, Watching rest, @Nullable Instant wrongSince, Instant wellAt) {
        Excursion known = beat.at(post).excursion();
        if (wrongSince == null && known != null) {
            beat.ended(policy, post, known.ended(wellAt));
        }
        beat.keep(
                policy,
                post,
                rest.in(wrongSince == null ? null : requireNonNullElse(known, Excursion.from(wrongSince, null, null))),
                patience);
    }

    private static Optional<Sample> newest(List<Reading> readings, Predicate<Reading> which, Metric metric) {
        Sample newest = null;
        for (Reading reading : readings) {
            BigDecimal value = reading.measurement().values().get(metric);
            if (value != null
                    && which.test(reading)
                    && (newest == null || reading.at().isAfter(newest.at()))) {
                newest = new Sample(reading.at(), value);
            }
        }
        return Optional.ofNullable(newest);
    }

    private Post post(int channel) {
        return new Post(policy.id(), channel, null);
    }
}
