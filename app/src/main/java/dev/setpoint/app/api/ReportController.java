package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.gap.Gaps;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.notice.Attachment;
import dev.setpoint.domain.report.Mailing;
import dev.setpoint.domain.report.Report;
import dev.setpoint.domain.report.ReportFiles;
import dev.setpoint.domain.report.ReportSchedules;
import dev.setpoint.domain.report.Reporting;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import java.time.Clock;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.TENANT)
final class ReportController {

    private final Reporting reporting;
    private final Clock clock;

    ReportController(UseCases useCases, Core core) {
        this.reporting = useCases.reporting();
        this.clock = core.clock();
    }

    enum Form {
        JSON,
        PDF,
        CSV
    }

    record DeviceCompletenessJson(
            @JsonUnwrapped CompletenessJson completeness,
            @Nullable Long clockOffsetSeconds) {}

    record ReportRequest(
            @JsonUnwrapped ReportScheduleJson.Subject subject,
            Instant from,
            Instant to,
            @Nullable Form format) {}

    @Described(value = "Show a device's gaps and recovered readings", query = Period.Query.class)
    @Get("/devices/{id}/completeness")
    DeviceCompletenessJson completeness(Call call, String id) {
        TenantId tenant = call.tenant();
        Period period = Period.of(call, clock.instant());
        Gaps.Outline outline = reporting
                .gaps()
                .of(call.actor(), tenant, DeviceId.inAddress(id), period.channel(), period.from(), period.to());
        return new DeviceCompletenessJson(
                CompletenessJson.of(outline.completeness()),
                outline.clockOffset() == null ? null : outline.clockOffset().toSeconds());
    }

    @Described(
            value = "Make a report",
            body = ReportRequest.class,
            answer = ReportJson.class,
            gives = {"application/pdf", "text/csv"})
    @Post("/reports")
    HttpResponse<?> report(Call call) {
        TenantId tenant = call.tenant();
        call.refuseOtherQueries();
        JsonInput body = call.body();
        Form form = body.optionalCode("format", Form.class).orElse(Form.JSON);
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

    @Described(value = "Mail a report on a schedule", body = ReportScheduleJson.Form.class, status = 201)
    @Post("/report-schedules")
    HttpResponse<ReportScheduleJson> create(Call call) {
        TenantId tenant = call.tenant();
        return HttpResponse.created(ReportScheduleJson.of(
                reporting.schedules().create(call.actor(), tenant, ReportScheduleJson.read(call))));
    }

    @Described("List the mailed reports")
    @Get("/report-schedules")
    Listing<ReportScheduleJson> list(Call call) {
        return call.page(reporting.schedules().list(call.actor(), call.tenant()), ReportScheduleJson::of);
    }

    @Described(value = "Show a mailed report", tagged = true)
    @Get("/report-schedules/{id}")
    HttpResponse<ReportScheduleJson> get(Call call, String id) {
        return tagged(reporting.schedules().get(call.actor(), call.tenant(), schedule(id)));
    }

    @Described(value = "Replace a mailed report", body = ReportScheduleJson.Form.class, tagged = true)
    @Put("/report-schedules/{id}")
    HttpResponse<ReportScheduleJson> replace(Call call, String id) {
        TenantId tenant = call.tenant();
        UUID schedule = schedule(id);
        Mailing mailing = ReportScheduleJson.read(call);
        return tagged(reporting
                .schedules()
                .replace(call.actor(), tenant, schedule, Editions.ifUnchanged(call, old -> mailing)));
    }

    @Described(value = "Stop mailing a report", status = 204)
    @Delete("/report-schedules/{id}")
    HttpStatus delete(Call call, String id) {
        reporting.schedules().delete(call.actor(), call.tenant(), schedule(id));
        return HttpStatus.NO_CONTENT;
    }

    private HttpResponse<byte[]> download(Report report, ReportFiles.Format format) {
        Attachment file = reporting.reports().file(report, format);
        return Downloads.attachment(file.bytes(), file.mediaType(), file.fileName());
    }

    private static HttpResponse<ReportScheduleJson> tagged(ReportSchedules.Summary summary) {
        return Editions.tagged(
                ReportScheduleJson.of(summary), summary.schedule().mailing());
    }

    private static UUID schedule(String id) {
        return Ids.inAddress("report schedule", id);
    }
}
