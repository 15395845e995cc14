package dev.setpoint.app.api;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.app.openapi.About;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.policy.RuleChecks;
import dev.setpoint.domain.reading.Reading;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A stretch of time on one channel of a device, as a query names it. */
record Period(Instant from, Instant to, int channel) {
    private static final Duration USUAL = Duration.ofDays(30);

    record Query(
            @About("By default 30 days before to") @Nullable Instant from,
            @About("By default now") @Nullable Instant to,
            @About("Of a GL601's external sensor") @Nullable Integer slot) {}

    static Period of(Call call, Instant now) {
        call.refuseOtherQueries();
        Instant to = requireNonNullElse(call.time("to"), now.plusMillis(1));
        return new Period(
                requireNonNullElse(call.time("from"), to.minus(USUAL)),
                to,
                call.query("slot").map(Period::channel).orElse(Reading.OWN_CHANNEL));
    }

    private static int channel(String slot) {
        if (!slot.matches("\\d{1,2}") || Integer.parseInt(slot) >= RuleChecks.SLOTS) {
            throw Problem.invalid("slot", "Give a slot from 0 to " + (RuleChecks.SLOTS - 1) + ".");
        }
        return Reading.channelOf(Integer.parseInt(slot));
    }
}
