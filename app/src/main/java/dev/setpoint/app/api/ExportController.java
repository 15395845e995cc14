package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.export.Exports;
import dev.setpoint.domain.fleet.Fleet;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.table.Spreadsheets;
import dev.setpoint.domain.table.Table;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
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
        return file(call, exports.readings(call.actor(), call.tenant(), selectors.fromQuery(call), call.range()));
    }

    @Described(
            value = "Download a device's readings",
            query = RangeFile.class,
            gives = {Spreadsheets.CSV_TYPE, Spreadsheets.XLSX_TYPE})
    @Get("/devices/{id}/readings/export")
    HttpResponse<Publisher<byte[]>> readingsOfOne(Call call, String id) {
        Device device =
                fleet.get(call.actor(), call.tenant(), DeviceId.inAddress(id)).device();
        return file(call, exports.readings(call.actor(), call.tenant(), DeviceFilter.only(device.id()), call.range()));
    }

    @Described(
            value = "Download alarms",
            query = AlarmsFile.class,
            gives = {Spreadsheets.CSV_TYPE, Spreadsheets.XLSX_TYPE})
    @Get("/alarms/export")
    HttpResponse<Publisher<byte[]>> alarms(Call call) {
        return file(call, exports.alarms(call.actor(), call.tenant(), AlarmController.Query.read(call)));
    }

    private HttpResponse<Publisher<byte[]>> file(Call call, Table table) {
        return downloads.of(table, FileQuery.format(call));
    }
}
