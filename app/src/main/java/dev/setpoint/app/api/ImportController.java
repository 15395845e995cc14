package dev.setpoint.app.api;

import dev.setpoint.app.http.Bodies;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.importing.ImportOptions;
import dev.setpoint.domain.importing.ImportReport;
import dev.setpoint.domain.importing.Imports;
import dev.setpoint.domain.importing.Use;
import dev.setpoint.domain.sheet.Upload;
import dev.setpoint.domain.table.Spreadsheets;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.TENANT + "/devices/import")
final class ImportController {
    private final Imports imports;

    ImportController(UseCases useCases) {
        this.imports = useCases.imports();
    }

    record ProgressJson(String phase, int done, int total) {}

    record Options(
            @About("For new devices whose row names none, by name or id") @Nullable
            String connection,

            @About("For new devices whose row names none") @Nullable
            String model,

            @About("Needed if several sheets list devices") @Nullable
            String sheet,

            @About("Corrects a column, such as Serial:id") @Nullable
            List<String> column,

            @Nullable Boolean dryRun) {}

    @Described(
            value = "Import devices from a file",
            query = Options.class,
            takes = {Spreadsheets.CSV_TYPE, Spreadsheets.XLSX_TYPE, MediaType.APPLICATION_OCTET_STREAM})
    @Post
    HttpResponse<ImportJson> run(Call call) {
        TenantId tenant = call.tenant();
        call.refuseOtherQueries();
        boolean dryRun = call.flag("dryRun");
        ImportOptions options = new ImportOptions(
                call.query("connection").orElse(""),
                call.query("model").orElse(""),
                call.query("sheet").orElse(""),
                columns(call));
        try (Upload file = imports.receive(call.actor(), tenant, () -> body(call))) {
            ImportReport report = imports.run(call.actor(), tenant, file, options, dryRun);
            ImportJson json = ImportJson.of(report, dryRun);
            return report.isRefused()
                    ? HttpResponse.<ImportJson>unprocessableEntity()
                            .contentType(MediaType.APPLICATION_JSON_PROBLEM)
                            .body(json)
                    : HttpResponse.ok(json);
        }
    }

    @Described("Show how far the running import is")
    @Get("/progress")
    ProgressJson progress(Call call) {
        return imports.progress(call.actor(), call.tenant())
                .map(progress -> new ProgressJson(Codes.of(progress.phase()), progress.done(), progress.total()))
                .orElseGet(() -> new ProgressJson("idle", 0, 0));
    }

    private static InputStream body(Call call) {
        if (call.request().getHeaders().getContentType().orElse("").startsWith("multipart/")) {
            throw Problem.of(
                    Problem.Kind.MALFORMED,
                    "Send the file itself as the body, not a form: curl --data-binary @devices.csv.");
        }
        return Bodies.stream(call.request());
    }

    private static Map<String, Use> columns(Call call) {
        Map<String, Use> columns = new HashMap<>();
        for (String given : call.queries("column")) {
            int colon = given.lastIndexOf(':');
            if (colon < 1) {
                throw Problem.invalid("column", "Write it as title:use, such as Serial:id.");
            }
            columns.put(given.substring(0, colon), Codes.parse(Use.class, "column", given.substring(colon + 1)));
        }
        return columns;
    }
}
