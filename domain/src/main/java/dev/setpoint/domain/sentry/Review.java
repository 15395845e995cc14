package dev.setpoint.domain.sentry;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmBook;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.RangeJudge;
import dev.setpoint.domain.policy.Trials;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.vigil.Excursion;
import dev.setpoint.domain.vigil.Post;
import dev.setpoint.domain.vigil.Sample;
import dev.setpoint.domain.vigil.Watching;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Corrects the history of alarms by readings that came late. It never opens an alarm of the past, nor clears one of the present. */
final class Review {
    /** How far around the late readings an excursion is followed. */
    private static final Duration MARGIN = Duration.ofDays(2);

    private static final int MAX_READINGS = 20_000;

    private final AlarmStore alarms;
    private final AlarmBook book;
    private final ReadingStore readings;

    Review(AlarmStore alarms, AlarmBook book, ReadingStore readings) {
        this.alarms = alarms;
        this.book = book;
        this.readings = readings;
    }

    /** Judges the stored readings around some late ones again, and returns the post's state afterwards. */
    Watching of(Beat beat, Policy policy, Post post, RangeJudge judge, List<Instant> late) {
        Device device = beat.device();
        Watching watching = beat.at(post);
        Instant first = Stream.concat(late.stream(), Stream.ofNullable(watching.unreviewedFrom()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Instant last = watching.unreviewedFrom() == null ? Collections.max(late) : Times.later(beat.now(), first);
        List<Alarm> touched = ofPost(device, post, new TimeRange(first, last));
        Instant from = touched.stream().map(Alarm::startedAt).reduce(first, Times::earlier);
        Instant to = touched.stream()
                .map(alarm -> requireNonNullElse(alarm.clearedAt(), beat.now()))
                .reduce(last, Times::later);

        TimeRange around = new TimeRange(
                Times.later(from.minus(MARGIN), policy.judgesFrom()),
                Times.later(to.plus(MARGIN), policy.judgesFrom()));
        List<Sample> samples =
                judge.samplesOf(readings.series(device.tenant(), device.key(), post.channel(), around, MAX_READINGS));
        // Where one alarm turns out to be two excursions, it stays with one that lasted long enough.
        List<Excursion> told = judge.replay(samples, beat.now()).stream()
                .filter(excursion -> excursion.touches(from, to))
                .sorted(Comparator.comparing(excursion -> !excursion.isRaised()))
                .toList();
        List<Alarm> unclaimed = new ArrayList<>(ofPost(device, post, around));
        boolean settled = true;
        for (Excursion excursion : told) {
            Excursion present = watching.excursion();
            Instant end = excursion.endedAt();
            if (end != null && (present == null || !end.isAfter(present.since()))) {
                retell(device, policy, post, excursion, unclaimed);
            } else if (end == null && present != null && reachesThePresent(excursion, watching, samples)) {
                watching = watching.in(widened(device, present, excursion));
            } else {
                settled = false;
            }
        }

        // What is left open is looked at again with the next reading of the present.
        boolean aheadOfPresent = watching.lastAt() == null || late.stream().anyMatch(watching.lastAt()::isBefore);
        return watching.unreviewed(
                (settled && !aheadOfPresent) || first.isBefore(beat.now().minus(Trials.REPLAYED)) ? null : first);
    }

    private static boolean reachesThePresent(Excursion excursion, Watching watching, List<Sample> samples) {
        Instant lastAt = requireNonNull(watching.lastAt());
        return !excursion.since().isAfter(lastAt)
                && !lastAt.isAfter(samples.get(samples.size() - 1).at());
    }

    /** The present excursion can turn out to have begun earlier, or to have gone further. */
    private Excursion widened(Device device, Excursion present, Excursion told) {
        Excursion widened =
                present.startedBy(told.since()).reaching(requireNonNull(present.side()), requireNonNull(told.peak()));
        if (present.isRaised() && !widened.equals(present)) {
            book.change(device.tenant(), present.id(), Alarm::corrected);
        }
        return widened;
    }

    /** Gives an excursion that is over to the cleared alarm of its time, or else to a new one. */
    private void retell(Device device, Policy policy, Post post, Excursion excursion, List<Alarm> unclaimed) {
        Instant end = requireNonNull(excursion.endedAt());
        Alarm alarm = unclaimed.stream()
                .filter(known -> known.startedAt().isBefore(end)
                        && known.clearedAt() != null
                        && known.clearedAt().isAfter(excursion.since()))
                .findFirst()
                .orElse(null);
        if (alarm == null) {
            if (excursion.isRaised()) {
                book.add(
                        device.tenant(),
                        Alarm.of(policy.topic(device.key(), post), excursion, Alarm.Hindsight.FOUND_AFTERWARDS));
            }
        } else if (!alarm.startedAt().isBefore(policy.judgesFrom())) {
            // One that began under other limits stays as it is.
            unclaimed.remove(alarm);
            Alarm retold = alarm.following(excursion);
            book.change(device.tenant(), alarm, retold.equals(alarm) ? alarm : retold.corrected());
        }
    }

    private List<Alarm> ofPost(Device device, Post post, TimeRange range) {
        return alarms.during(device.tenant(), device.key(), range).stream()
                .filter(alarm -> post.policy().equals(alarm.topic().policy())
                        && alarm.topic().channel() == post.channel()
                        && alarm.topic().metric() == post.metric())
                .toList();
    }
}
