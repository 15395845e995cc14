package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.http.ProblemDocument;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.importing.ImportReport;
import dev.setpoint.domain.importing.Use;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to an import. A refusal is a problem document with the same members added, and counts nothing as done. */
record ImportJson(
        @JsonUnwrapped @Nullable ProblemDocument problem,
        boolean dryRun,
        int created,
        int updated,
        int unchanged,
        int errorCount,
        List<ErrorJson> errors,
        List<String> notes,
        List<ColumnJson> columns,
        List<ExampleJson> examples) {

    record ErrorJson(int row, String message) {}

    record ColumnJson(String title, String use, @Nullable String tag, boolean secret) {}

    record ExampleJson(int row, String id, String name, String effect, List<String> changes) {}

    static ImportJson of(ImportReport report, boolean dryRun) {
        List<ErrorJson> errors = report.faults().stream()
                .map(fault -> new ErrorJson(fault.row(), fault.message()))
                .toList();
        List<ColumnJson> columns = report.columns().stream()
                .map(column -> new ColumnJson(
                        column.title(),
                        Codes.of(column.use()),
                        column.use() == Use.TAG ? column.tagKey() : null,
                        column.secret()))
                .toList();
        if (report.isRefused()) {
            String detail = "Nothing was stored, because of " + Words.count(report.faultCount(), "error") + ". Row "
                    + errors.get(0).row() + ": " + errors.get(0).message();
            return new ImportJson(
                    ProblemDocument.response(Problem.of(Problem.Kind.INVALID, detail))
                            .body(),
                    dryRun,
                    0,
                    0,
                    0,
                    report.faultCount(),
                    errors,
                    report.notes(),
                    columns,
                    List.of());
        }
        List<ExampleJson> examples = report.examples().stream()
                .map(entry -> new ExampleJson(
                        entry.row(), entry.id().value(), entry.name(), Codes.of(entry.effect()), entry.changes()))
                .toList();
        return new ImportJson(
                null,
                dryRun,
                report.created(),
                report.updated(),
                report.unchanged(),
                0,
                errors,
                report.notes(),
                columns,
                examples);
    }
}
