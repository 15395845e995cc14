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
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
        List<Instant> late = new ArrayList<>();
        samples(judge, post, heard.past()).forEach(sample -> late.add(sample.at()));
        Watching watching = beat.at(post);
        Excursion pending = watching.excursion();
        if (pending != null && !pending.isRaised() && !judge.isBrokenBy(pending)) {
            watching = watching.in(null);
        }
        boolean moved = false;
        for (Sample dated : samples(judge, post, heard.present())) {
            Instant lastAt = watching.lastAt();
            Sample sample = inTurn(dated, lastAt, beat.now());
            if (lastAt == null || sample.at().isAfter(lastAt)) {

                watching = judge.take(watching, sample, ended -> beat.ended(policy, post, ended));
                moved = true;
            } else {
                late.add(sample.at());
            }
        }
        beat.keep(policy, post, watching, judge.patience());
        late.removeIf(policy.judgesFrom()::isAfter);
        if (!late.isEmpty() || (moved && watching.unreviewedFrom() != null)) {
            beat.keep(policy, post, review.of(beat, policy, post, judge, late), judge.patience());
        }
    }

    private static Sample inTurn(Sample dated, @Nullable Instant lastAt, Instant now) {
        Instant next = lastAt == null ? null : lastAt.plusMillis(1);
        // A reading from the future would put off its alarm, and have all after it count as late.
        if (dated.at().isAfter(now.plus(Sentry.CLOCK_ERROR))) {
            return new Sample(Times.later(now, next), dated.value());
        }
        // Some clocks count whole seconds, and a breach can come within the second of the reading before it.
        boolean sameSecond = lastAt != null && !dated.at().isBefore(lastAt.truncatedTo(ChronoUnit.SECONDS));
        return sameSecond ? new Sample(Times.later(dated.at(), next), dated.value()) : dated;
    }

    private static List<Sample> samples(RangeJudge judge, Post post, List<Reading> readings) {
        List<Reading> own = new ArrayList<>(readings);
        own.removeIf(reading -> reading.channel() != post.channel());
        own.sort(Comparator.comparing(Reading::at));
        return judge.samplesOf(own);
    }
}
