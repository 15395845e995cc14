package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.export.Exports;
import dev.setpoint.domain.fleet.Fleet;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.table.Spreadsheets;
import dev.setpoint.domain.table.Table;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;

/** Each export takes the filters of its list. */
@Api
@Controller(Api.TENANT)
@Produces(MediaType.ALL)
final class ExportController {
    private final Exports exports;
    private final Fleet fleet;
    private final Selectors selectors;
    private final Downloads downloads;

    ExportController(UseCases useCases, Selectors selectors, Downloads downloads) {
        this.exports = useCases.exports();
        this.fleet = useCases.fleet();
        this.selectors = selectors;
        this.downloads = downloads;
    }

    record FileQuery(@About("csv by default") Spreadsheets.@Nullable Format format) {}

    record DevicesFile(
            @JsonUnwrapped Selectors.FilterQuery filter,
            @JsonUnwrapped FileQuery file) {}

    record ReadingsFile(
            @JsonUnwrapped Selectors.FilterQuery filter,
            @JsonUnwrapped RangeFile range) {}

    record RangeFile(
            @JsonUnwrapped HistoryController.Range range,
            @JsonUnwrapped FileQuery file) {}

    record AlarmsFile(
            @JsonUnwrapped AlarmController.Query filter,
            @JsonUnwrapped FileQuery file) {}

    @Described(
            value = "Download devices",
            query = DevicesFile.class,
            gives = {Spreadsheets.CSV_TYPE, Spreadsheets.XLSX_TYPE})
    @Get("/devices/export")
    HttpResponse<Publisher<byte[]>> devices(Call call) {
        return file(call, exports.devices(call.actor(), call.tenant(), selectors.fromQuery(call)));
    }

    @Described(
            value = "Download the settings that have drifted",
            query = DevicesFile.class,
            gives = {Spreadsheets.CSV_TYPE, Spreadsheets.XLSX_TYPE})
    @Get("/drift/export")
    HttpResponse<Publisher<byte[]>> drift(Call call) {
        return file(call, exports.drift(call.actor(), call.tenant(), selectors.fromQuery(call)));
    }

    @Described(
            value = "Download every setting that is wanted or known",
            query = DevicesFile.class,
            gives = {Spreadsheets.CSV_TYPE, Spreadsheets.XLSX_TYPE})
    @Get("/settings/export")
    HttpResponse<Publisher<byte[]>> settings(Call call) {
        return file(call, exports.settings(call.actor(), call.tenant(), selectors.fromQuery(call)));
    }

    @Described(
            value = "Download readings",
            query = ReadingsFile.class,
            gives = {Spreadsheets.CSV_TYPE, Spreadsheets.XLSX_TYPE})
    @Get("/readings/export")
    HttpResponse<Publisher<byte[]>> readings(Call call) {
        return file(call, exports.readings(call.actor(), call.tenant(), selectors.fromQuery(call), range(call)));
    }

    @Described(
            value = "Download a device's readings",
            query = RangeFile.class,
            gives = {Spreadsheets.CSV_TYPE, Spreadsheets.XLSX_TYPE})
    @Get("/devices/{id}/readings/export")
    HttpResponse<Publisher<byte[]>> readingsOfOne(Call call, String id) {
        Device device =
                fleet.get(call.actor(), call.tenant(), DeviceId.inAddress(id)).device();
        return file(call, exports.readings(call.actor(), call.tenant(), DeviceFilter.only(device.id()), range(call)));
    }

    @Described(
            value = "Download alarms",
            query = AlarmsFile.class,
            gives = {Spreadsheets.CSV_TYPE, Spreadsheets.XLSX_TYPE})
    @Get("/alarms/export")
    HttpResponse<Publisher<byte[]>> alarms(Call call) {
        return file(call, exports.alarms(call.actor(), call.tenant(), alarmQuery(call)));
    }

    static Spreadsheets.Format format(Call call) {
        return Codes.parse(
                Spreadsheets.Format.class, "format", call.query("format").orElse("csv"));
    }

    static AlarmQuery alarmQuery(Call call) {
        return new AlarmQuery(
                call.query("state")
                        .map(code -> Codes.parse(Alarm.State.class, "state", code))
                        .orElse(null),
                call.query("acknowledged")
                        .map(given -> call.flag("acknowledged"))
                        .orElse(null),
                call.query("device").map(id -> DeviceId.parse("device", id)).orElse(null),
                call.query("policy").map(id -> Ids.parse("policy", id)).orElse(null),
                call.query("severity")
                        .map(code -> Codes.parse(Severity.class, "severity", code))
                        .orElse(null),
                range(call));
    }

    private static TimeRange range(Call call) {
        return new TimeRange(call.time("from"), call.time("to"));
    }

    private HttpResponse<Publisher<byte[]>> file(Call call, Table table) {
        return downloads.of(table, format(call));
    }
}
