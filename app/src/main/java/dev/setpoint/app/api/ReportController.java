package dev.setpoint.app.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.http.Ids;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.gap.Gaps;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.notice.Attachment;
import dev.setpoint.domain.policy.RuleChecks;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.report.Report;
import dev.setpoint.domain.report.ReportFiles;
import dev.setpoint.domain.report.Reporting;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.TENANT)
final class ReportController {
    private static final Duration USUAL_PERIOD = Duration.ofDays(30);

    private final Reporting reporting;
    private final Clock clock;

    ReportController(UseCases useCases, Core core) {
        this.reporting = useCases.reporting();
        this.clock = core.clock();
    }

    private enum Form {
        JSON,
        PDF,
        CSV
    }

    record DeviceCompletenessJson(
            @JsonUnwrapped CompletenessJson completeness,
            @Nullable Long clockOffsetSeconds) {}

    @Get("/devices/{id}/completeness")
    DeviceCompletenessJson completeness(Call call, String id) {
        TenantId tenant = call.tenant();
        call.onlyQueries("from", "to", "slot");
        Instant to = requireNonNullElse(call.time("to"), clock.instant().plusMillis(1));
        Instant from = requireNonNullElse(call.time("from"), to.minus(USUAL_PERIOD));
        int channel = call.query("slot").map(ReportController::channel).orElse(Reading.OWN_CHANNEL);
        Gaps.Outline outline = reporting.gaps().of(call.actor(), tenant, DeviceId.inAddress(id), channel, from, to);
        return new DeviceCompletenessJson(
                CompletenessJson.of(outline.completeness()),
                outline.clockOffset() == null ? null : outline.clockOffset().toSeconds());
    }

    @Post("/reports")
    HttpResponse<?> report(Call call) {
        TenantId tenant = call.tenant();
        call.onlyQueries();
        JsonInput body = call.body("title", "selector", "limits", "from", "to", "format");
        Form form = body.optional("format").map(given -> given.code(Form.class)).orElse(Form.JSON);
        Report report = reporting
                .reports()
                .make(
                        call.actor(),
                        tenant,
                        ReportScheduleJson.scope(body),
                        body.required("from").time(),
                        body.required("to").time());
        return switch (form) {
            case JSON -> HttpResponse.ok(ReportJson.of(report));
            case PDF -> download(report, ReportFiles.Format.PDF);
            case CSV -> download(report, ReportFiles.Format.CSV);
        };
    }

    @Post("/report-schedules")
    HttpResponse<ReportScheduleJson> create(Call call) {
        TenantId tenant = call.tenant();
        return HttpResponse.created(ReportScheduleJson.of(
                reporting.schedules().create(call.actor(), tenant, ReportScheduleJson.read(call))));
    }

    @Get("/report-schedules")
    Listing<ReportScheduleJson> list(Call call) {
        return call.page(reporting.schedules().list(call.actor(), call.tenant()), ReportScheduleJson::of);
    }

    @Get("/report-schedules/{id}")
    ReportScheduleJson get(Call call, String id) {
        return ReportScheduleJson.of(reporting.schedules().get(call.actor(), call.tenant(), schedule(id)));
    }

    @Put("/report-schedules/{id}")
    ReportScheduleJson replace(Call call, String id) {
        TenantId tenant = call.tenant();
        return ReportScheduleJson.of(
                reporting.schedules().replace(call.actor(), tenant, schedule(id), ReportScheduleJson.read(call)));
    }

    @Delete("/report-schedules/{id}")
    HttpStatus delete(Call call, String id) {
        reporting.schedules().delete(call.actor(), call.tenant(), schedule(id));
        return HttpStatus.NO_CONTENT;
    }

    private HttpResponse<byte[]> download(Report report, ReportFiles.Format format) {
        Attachment file = reporting.reports().file(report, format);
        return Downloads.attachment(file.bytes(), file.mediaType(), file.fileName());
    }

    private static int channel(String slot) {
        if (!slot.matches("\\d{1,2}") || Integer.parseInt(slot) >= RuleChecks.SLOTS) {
            throw Problem.invalid("slot", "Give a slot from 0 to " + (RuleChecks.SLOTS - 1) + ".");
        }
        return Reading.channelOf(Integer.parseInt(slot));
    }

    private static UUID schedule(String id) {
        return Ids.inAddress("report schedule", id);
    }
}
