package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.audit.AuditLog;
import dev.setpoint.domain.audit.AuditQuery;
import dev.setpoint.domain.table.Spreadsheets;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;

@Api
@Controller(Api.TENANT + "/audit")
final class AuditController {
    private final AuditLog log;
    private final Downloads downloads;

    AuditController(UseCases useCases, Downloads downloads) {
        this.log = useCases.audit();
        this.downloads = downloads;
    }

    record Query(
            @About("Text to search for") @Nullable String q,
            @Nullable String actor,
            @Nullable String action,
            @Nullable Instant from,
            @Nullable Instant to) {}

    record AuditFile(
            @JsonUnwrapped Query filter, @JsonUnwrapped FileQuery file) {}

    @Described(value = "Search the audit log", query = Query.class)
    @Get
    Listing<AuditJson> list(Call call) {
        return call.page(window -> log.list(call.actor(), call.tenant(), query(call), window), AuditJson::of);
    }

    @Described(
            value = "Download the audit log",
            query = AuditFile.class,
            gives = {Spreadsheets.CSV_TYPE, Spreadsheets.XLSX_TYPE})
    @Get("/export")
    HttpResponse<Publisher<byte[]>> export(Call call) {
        return downloads.of(log.export(call.actor(), call.tenant(), query(call)), FileQuery.format(call));
    }

    private static AuditQuery query(Call call) {
        return new AuditQuery(
                call.query("q").orElse(""),
                call.query("actor").orElse(""),
                call.query("action").orElse(""),
                call.range());
    }
}
