package dev.setpoint.domain.sentry;

import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.RangeJudge;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reconcile.Heard;
import dev.setpoint.domain.vigil.Excursion;
import dev.setpoint.domain.vigil.Post;
import dev.setpoint.domain.vigil.Sample;
import dev.setpoint.domain.vigil.Watching;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Enforces a policy on a range: readings of the present move its alarms, and late ones go to the review. */
final class RangeWatch {
    private final Review review;

    RangeWatch(Review review) {
        this.review = review;
    }

    void look(Beat beat, Policy policy, RangeJudge judge) {
        for (int channel : beat.channelsOf(policy)) {
            if (judge.limits().covers(channel)) {
                look(
                        beat,
                        policy,
                        judge,
                        new Post(policy.id(), channel, judge.limits().metric()));
            }
        }
    }

    private void look(Beat beat, Policy policy, RangeJudge judge, Post post) {
        Heard heard = beat.reconciler().heard();
        List<Instant> late = new ArrayList<>(
                samples(judge, post, heard.past()).stream().map(Sample::at).toList());
        Watching watching = beat.at(post);
        Excursion pending = watching.excursion();
        if (pending != null && !pending.isRaised() && !judge.isBrokenBy(pending)) {
            watching = watching.in(null);
        }
        boolean moved = false;
        for (Sample dated : samples(judge, post, heard.present())) {
            Instant lastAt = watching.lastAt();
            // A reading from the future would put off its alarm, and have all after it count as late.
            Sample sample = dated.at().isAfter(beat.now().plus(Sentry.CLOCK_ERROR))
                    ? new Sample(Times.later(beat.now(), lastAt == null ? null : lastAt.plusMillis(1)), dated.value())
                    : dated;
            if (lastAt == null || sample.at().isAfter(lastAt)) {

                watching = judge.take(watching, sample, ended -> beat.ended(policy, post, ended));
                moved = true;
            } else if (sample.at().isBefore(lastAt)) {
                late.add(sample.at());
            }
        }
        beat.keep(policy, post, watching, judge.patience());
        late.removeIf(policy.judgesFrom()::isAfter);
        if (!late.isEmpty() || (moved && watching.unreviewedFrom() != null)) {
            beat.keep(policy, post, review.of(beat, policy, post, judge, late), judge.patience());
        }
    }

    private static List<Sample> samples(RangeJudge judge, Post post, List<Reading> readings) {
        return judge.samplesOf(readings.stream()
                .filter(reading -> reading.channel() == post.channel())
                .sorted(Comparator.comparing(Reading::at))
                .toList());
    }
}
