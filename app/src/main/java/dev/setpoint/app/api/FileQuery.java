package dev.setpoint.app.api;

import dev.setpoint.app.openapi.About;
import dev.setpoint.domain.table.Spreadsheets;
import org.jspecify.annotations.Nullable;

/** The part of a download's query that chooses the kind of file. */
record FileQuery(@About("csv by default") Spreadsheets.@Nullable Format format) {
    static Spreadsheets.Format format(Call call) {
        return call.code("format", Spreadsheets.Format.class).orElse(Spreadsheets.Format.CSV);
    }
}
