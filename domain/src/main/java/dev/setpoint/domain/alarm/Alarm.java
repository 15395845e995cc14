package dev.setpoint.domain.alarm;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.vigil.Excursion;
import dev.setpoint.domain.vigil.Side;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One excursion that lasted long enough to matter.
 *
 * @param side null if no value is involved
 * @param startedAt when the excursion began, a policy's delay before it was raised
 * @param peak the value furthest out of line, if one is known
 * @param clearedAt null while it is open
 * @param note why it was closed, if that was not by a reading; else empty
 */
public record Alarm(
        UUID id,
        Topic topic,
        @Nullable Side side,
        Instant startedAt,
        Instant raisedAt,
        @Nullable BigDecimal peak,
        @Nullable Instant clearedAt,
        Hindsight hindsight,
        String note,
        @Nullable Acknowledgement acknowledgement) {

    /** Whether an alarm is over. One that is open may have been acknowledged. */
    public enum State {
        OPEN,
        CLEARED
    }

    /** What readings that came late did to it. */
    public enum Hindsight {
        NONE,
        /** They changed its times or its peak. */
        CORRECTED,
        /** Only they showed it, when it was over. */
        FOUND_AFTERWARDS
    }

    /** Someone's word that they have seen it. The comment may be empty. */
    public record Acknowledgement(String by, Instant at, String comment) {}

    /** Makes the alarm of an excursion that has been raised. */
    public static Alarm of(Topic topic, Excursion excursion, Hindsight hindsight) {
        return new Alarm(
                excursion.id(),
                topic,
                excursion.side(),
                excursion.since(),
                requireNonNull(excursion.raisedAt()),
                excursion.peak(),
                excursion.endedAt(),
                hindsight,
                "",
                null);
    }

    public State state() {
        return clearedAt == null ? State.OPEN : State.CLEARED;
    }

    public Duration duration(Instant now) {
        return Duration.between(startedAt, requireNonNullElse(clearedAt, Times.later(now, startedAt)));
    }

    /** Returns "Slot 3 temperature too high", or "Low battery". */
    public String headline() {
        Metric metric = topic.metric();
        String slot = Reading.slotOf(topic.channel())
                .map(number -> "Slot " + number + " ")
                .orElse("");
        String what = metric == null || side == null ? topic.kind().label() : metric.label() + " " + side.label();
        return slot.isEmpty() ? what : slot + what.toLowerCase(Locale.ROOT);
    }

    /** Takes the times and values of the excursion as it is known now. What people were told stays: when it was raised. */
    public Alarm following(Excursion excursion) {
        return new Alarm(
                id,
                topic,
                excursion.side(),
                excursion.since(),
                Times.earlier(Times.later(raisedAt, excursion.since()), excursion.endedAt()),
                excursion.peak(),
                excursion.endedAt(),
                hindsight,
                note,
                acknowledgement);
    }

    public Alarm corrected() {
        return hindsight == Hindsight.NONE
                ? new Alarm(
                        id,
                        topic,
                        side,
                        startedAt,
                        raisedAt,
                        peak,
                        clearedAt,
                        Hindsight.CORRECTED,
                        note,
                        acknowledgement)
                : this;
    }

    public Alarm closed(Instant at, String why) {
        return new Alarm(
                id, topic, side, startedAt, raisedAt, peak, Times.later(at, raisedAt), hindsight, why, acknowledgement);
    }

    Alarm acknowledged(Acknowledgement given) {
        return new Alarm(id, topic, side, startedAt, raisedAt, peak, clearedAt, hindsight, note, given);
    }
}
