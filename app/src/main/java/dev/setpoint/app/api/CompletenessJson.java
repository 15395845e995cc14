package dev.setpoint.app.api;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.gap.Completeness;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How much of a time some readings account for. */
record CompletenessJson(
        Instant from,
        Instant to,
        BigDecimal percent,
        long readings,
        long recovered,
        long missing,
        List<GapJson> gaps,
        List<RecoveryJson> recoveries) {
    record GapJson(
            Instant from,
            Instant to,
            long missing,
            @Nullable String repair) {}

    record RecoveryJson(Instant first, Instant last, long readings, Instant receivedAt) {}

    static CompletenessJson of(Completeness completeness) {
        return new CompletenessJson(
                completeness.watched().start(),
                completeness.watched().end(),
                completeness.percent(),
                completeness.readings(),
                completeness.recovered(),
                completeness.missing(),
                completeness.gaps().stream()
                        .map(gap -> new GapJson(
                                gap.stretch().start(),
                                gap.stretch().end(),
                                gap.readings(),
                                gap.repair() == null ? null : Codes.of(gap.repair())))
                        .toList(),
                completeness.recoveries().stream()
                        .map(run -> new RecoveryJson(run.first(), run.last(), run.readings(), run.receivedAt()))
                        .toList());
    }
}
