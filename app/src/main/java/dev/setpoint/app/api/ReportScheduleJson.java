package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.OneOf;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.report.Frequency;
import dev.setpoint.domain.report.Mailing;
import dev.setpoint.domain.report.ReportFiles;
import dev.setpoint.domain.report.ReportSchedule;
import dev.setpoint.domain.report.ReportSchedules;
import dev.setpoint.domain.report.Scope;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A report that is mailed on a schedule. */
record ReportScheduleJson(
        UUID id,
        String title,
        SelectorJson selector,
        List<LimitsJson> limits,
        String frequency,
        String at,
        List<String> recipients,
        List<String> formats,
        String createdBy,
        Instant nextRunAt,
        String note) {
    record LimitsJson(
            String metric,
            @Nullable @OneOf({Integer.class, String.class}) Object slot,
            @Nullable BigDecimal low,
            @Nullable BigDecimal high) {}

    record Form(
            @JsonUnwrapped Subject subject,
            Frequency frequency,
            @About("Such as 06:00") @Nullable String at,
            List<String> recipients,
            @Nullable List<ReportFiles.Format> formats) {}

    record Subject(
            @Nullable String title,
            Selections.StandingSelector selector,

            @About("By default those of the alarm policies") @Nullable
            List<GivenLimits> limits) {}

    record GivenLimits(
            Metric metric,

            @About("A number, or all") @Nullable @OneOf({Integer.class, String.class})
            Object slot,

            @Nullable BigDecimal low,
            @Nullable BigDecimal high) {}

    static ReportScheduleJson of(ReportSchedules.Summary summary) {
        ReportSchedule schedule = summary.schedule();
        Mailing mailing = schedule.mailing();
        Scope scope = mailing.scope();
        return new ReportScheduleJson(
                schedule.id(),
                scope.title(),
                SelectorJson.of(scope.selector()),
                scope.limits().stream()
                        .map(limits -> new LimitsJson(
                                limits.metric().field(),
                                RuleJson.slot(limits.channel()).orElse(null),
                                limits.low(),
                                limits.high()))
                        .toList(),
                Codes.of(mailing.frequency()),
                mailing.at().toString(),
                mailing.recipients(),
                mailing.formats().stream().map(Codes::of).toList(),
                schedule.createdBy(),
                schedule.dueAt(),
                schedule.note());
    }

    static Mailing read(Call call) {
        call.refuseOtherQueries();
        JsonInput body = call.body();
        return new Mailing(
                scope(body),
                body.required("frequency").code(Frequency.class),
                body.optional("at").map(WeeklyJson::timeOfDay).orElse(Mailing.USUAL_TIME),
                body.required("recipients").textItems(),
                body.optional("formats")
                        .map(list -> list.items().stream()
                                .map(format -> format.code(ReportFiles.Format.class))
                                .toList())
                        .orElse(List.of(ReportFiles.Format.PDF)));
    }

    static Scope scope(JsonInput body) {
        return new Scope(
                body.optionalText("title").orElse(""),
                SelectorJson.read(body.required("selector")),
                body.optional("limits").stream()
                        .flatMap(list -> list.items().stream())
                        .map(ReportScheduleJson::limits)
                        .toList());
    }

    private static Limits limits(JsonInput given) {

        return new Limits(
                RuleJson.metric(given.required("metric")),
                given.optional("slot").map(RuleJson::channel).orElse(Reading.OWN_CHANNEL),
                given.optional("low").map(JsonInput::number).orElse(null),
                given.optional("high").map(JsonInput::number).orElse(null),
                BigDecimal.ZERO,
                null);
    }
}
