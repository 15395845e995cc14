package dev.setpoint.app.api;

import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.OneOf;
import dev.setpoint.app.openapi.Shape;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.rollout.Staging;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a rollout goes from wave to wave. A request has these members at its top level. */
record StagingJson(
        List<@OneOf({Integer.class, String.class}) Object> waves,
        int successPercent,
        long soakSeconds,
        boolean manualAdvance,
        int failurePercent,
        int minSample) {
    record Given(
            @About("Numbers of devices, or shares such as 10%") @Nullable
            List<@OneOf({Integer.class, String.class}) Object> waves,

            @Nullable Integer successPercent,
            @Nullable Integer soakSeconds,
            @Nullable Boolean manualAdvance,
            @Nullable Integer failurePercent,
            @Nullable Integer minSample) {}

    static @Nullable StagingJson of(@Nullable Staging staging) {
        return staging == null
                ? null
                : new StagingJson(
                        staging.waves().stream()
                                .<Object>map(size -> size.percent() ? size.toString() : size.amount())
                                .toList(),
                        staging.successPercent(),
                        staging.soak().toSeconds(),
                        staging.byHand(),
                        staging.failurePercent(),
                        staging.minSample());
    }

    static @Nullable Staging read(JsonInput body) {
        if (Shape.of(Given.class).names().stream()
                .allMatch(member -> body.optional(member).isEmpty())) {
            return null;
        }
        JsonInput waves = body.optional("waves")
                .orElseThrow(
                        () -> Problem.invalid(
                                "waves",
                                "The rules for waves need their sizes too, such as [5, \"10%\"]. Give [] for one wave that can halt."));
        Staging usual = Staging.USUAL;
        return new Staging(
                waves.items().stream().map(StagingJson::size).toList(),
                body.optionalInteger("successPercent").orElse(usual.successPercent()),
                body.optionalSeconds("soakSeconds").orElse(usual.soak()),
                body.isTrue("manualAdvance"),
                body.optionalInteger("failurePercent").orElse(usual.failurePercent()),
                body.optionalInteger("minSample").orElse(usual.minSample()));
    }

    private static Staging.Size size(JsonInput size) {
        return size.as(given ->
                given.node().isNumber() ? new Staging.Size(given.integer(), false) : Staging.Size.parse(given.text()));
    }
}
