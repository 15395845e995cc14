package dev.setpoint.domain.policy;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.vigil.Excursion;
import dev.setpoint.domain.vigil.Sample;
import dev.setpoint.domain.vigil.Side;
import dev.setpoint.domain.vigil.Watching;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows one quantity from reading to reading. The present, the history and the replay all go by this one judgement. */
public record RangeJudge(Limits limits, Patience patience) {
    /** Over less time, a sensor's last digit would look like a steep rate. */
    private static final Duration SHORTEST_RATE_SPAN = Duration.ofMinutes(5);

    /** Takes the next reading, and hands over the excursion that it ends, if it ends one. */
    public Watching take(Watching before, Sample sample, Consumer<Excursion> ended) {
        // A breach lasts until a reading says otherwise, so this one comes too late for a delay that ran out before it.
        Excursion present = before.excursion() == null
                ? null
                : patience.judge(before.excursion(), sample.at().minusMillis(1));
        Sample anchor = before.anchor();
        boolean measuresRate =
                anchor == null || !sample.at().isBefore(anchor.at().plus(SHORTEST_RATE_SPAN));
        Side side = limitBroken(sample.value())
                .or(() -> measuresRate
                        ? rateBroken(anchor, sample)
                        : Optional.ofNullable(present).map(Excursion::side).filter(way -> !way.isLimit()))
                .orElse(null);

        Excursion next = present == null
                ? null
                : continued(present, side, sample.value()).orElse(null);
        if (present != null && next == null) {
            ended.accept(present.ended(sample.at()));
        }
        if (next == null && side != null) {
            next = Excursion.from(sample.at(), side, sample.value());
        }
        Sample nextAnchor = measuresRate ? sample : anchor;
        return before.heard(sample.at(), limits.maxRate() == null ? null : nextAnchor)
                .in(next == null ? null : patience.judge(next, sample.at()));
    }

    /** Lists the excursions among some readings, raised or not, the oldest first. The last may not have ended. */
    public List<Excursion> replay(List<Sample> samples, Instant until) {
        List<Excursion> excursions = new ArrayList<>();
        Watching watching = Watching.FRESH;
        for (Sample sample : samples) {
            watching = take(watching, sample, excursions::add);
        }
        Optional.ofNullable(watching.excursion()).ifPresent(last -> excursions.add(patience.judge(last, until)));
        return excursions;
    }

    /** Tells whether an excursion, which may have begun under other limits, breaks these too. */
    public boolean isBrokenBy(Excursion excursion) {
        Side side = requireNonNull(excursion.side());
        return side.isLimit()
                ? limitBroken(requireNonNull(excursion.peak())).equals(Optional.of(side))
                : limits.maxRate() != null;
    }

    public List<Sample> samplesOf(List<Reading> readings) {
        List<Sample> samples = new ArrayList<>();
        for (Reading reading : readings) {
            reading.measurement().get(limits.metric()).ifPresent(value -> samples.add(new Sample(reading.at(), value)));
        }
        return samples;
    }

    private Optional<Excursion> continued(Excursion excursion, @Nullable Side now, BigDecimal value) {
        Side side = requireNonNull(excursion.side());
        if (!side.isLimit()) {
            return Optional.ofNullable(now)
                    .filter(way -> way.isUpward() == side.isUpward())
                    .map(way -> excursion.reaching(way, value));
        }
        BigDecimal margin = excursion.isRaised() ? limits.hysteresis() : BigDecimal.ZERO;
        boolean stillOut = limitBroken(side.isUpward() ? value.add(margin) : value.subtract(margin))
                .equals(Optional.of(side));
        return stillOut ? Optional.of(excursion.reaching(side, value)) : Optional.empty();
    }

    private Optional<Side> limitBroken(BigDecimal value) {
        if (limits.high() != null && value.compareTo(limits.high()) > 0) {
            return Optional.of(Side.HIGH);
        }
        return limits.low() != null && value.compareTo(limits.low()) < 0 ? Optional.of(Side.LOW) : Optional.empty();
    }

    private Optional<Side> rateBroken(@Nullable Sample anchor, Sample sample) {
        if (anchor == null || limits.maxRate() == null) {
            return Optional.empty();
        }
        BigDecimal change = sample.value().subtract(anchor.value());
        BigDecimal allowed = limits.maxRate()
                .multiply(BigDecimal.valueOf(
                        Duration.between(anchor.at(), sample.at()).toMillis()));
        boolean tooFast = change.abs()
                        .multiply(BigDecimal.valueOf(Duration.ofHours(1).toMillis()))
                        .compareTo(allowed)
                > 0;
        return tooFast ? Optional.of(change.signum() > 0 ? Side.RISING : Side.FALLING) : Optional.empty();
    }
}
