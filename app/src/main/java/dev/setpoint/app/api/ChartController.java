package dev.setpoint.app.api;

import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.chart.Charts;
import dev.setpoint.domain.chart.Series;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.Hour;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the pages draw: readings summed up over time, with the limits, alarms and changes beside them. */
@Api
@Controller(Api.TENANT + "/devices/{id}")
final class ChartController {
    private final Charts charts;
    private final Clock clock;

    ChartController(Core core) {
        this.charts = core.useCases().charts();
        this.clock = core.clock();
    }

    record ChartJson(
            long bucketSeconds,
            List<BucketJson> buckets,
            List<BandJson> bands,
            List<AlarmJson> alarms,
            List<ChangeJson> changes) {}

    record BucketJson(
            @About("Of its first reading") Instant time,
            Map<String, BigDecimal> lowest,
            Map<String, BigDecimal> highest) {}

    record HoursJson(List<HourJson> hours) {}

    record HourJson(@About("Its start") Instant time, Map<String, SpreadJson> values) {
        static HourJson of(Hour hour) {
            Map<String, SpreadJson> values = new LinkedHashMap<>();
            hour.spreads()
                    .forEach((metric, spread) -> values.put(
                            metric.field(),
                            new SpreadJson(spread.readings(), spread.lowest(), spread.highest(), spread.mean(metric))));
            return new HourJson(hour.start(), values);
        }
    }

    record SpreadJson(int readings, BigDecimal minimum, BigDecimal maximum, BigDecimal mean) {}

    record BandJson(
            String policy,
            @CodeOf(Metric.class) String metric,
            @Nullable BigDecimal low,
            @Nullable BigDecimal high) {}

    record ChangeJson(
            Instant time,
            String settings,
            @CodeOf(CommandStatus.class) String status,
            String requestedBy) {}

    @Described(value = "Sum up a device's readings in about a thousand buckets", query = Period.Query.class)
    @Get("/chart")
    ChartJson get(Call call, String id) {
        TenantId tenant = call.tenant();
        Instant now = clock.instant();
        Period period = Period.of(call, now);
        Series series = charts.of(
                        call.actor(),
                        tenant,
                        List.of(DeviceId.inAddress(id)),
                        period.channel(),
                        period.from(),
                        period.to())
                .get(0);

        return new ChartJson(
                series.bucketWidth().toSeconds(),
                series.buckets().stream()
                        .map(bucket -> new BucketJson(
                                bucket.at(),
                                ReadingJson.byField(bucket.lowest()),
                                ReadingJson.byField(bucket.highest())))
                        .toList(),
                series.bands().stream()
                        .map(band -> new BandJson(
                                band.policy(),
                                band.limits().metric().field(),
                                band.limits().low(),
                                band.limits().high()))
                        .toList(),
                series.alarms().stream()
                        .map(alarm -> AlarmJson.of(
                                new AlarmStore.Listed(
                                        alarm,
                                        series.device().id(),
                                        series.device().name()),
                                now))
                        .toList(),
                series.writes().stream()
                        .map(write -> new ChangeJson(
                                write.at(), write.settings(), Codes.of(write.status()), write.requestedBy()))
                        .toList());
    }

    @Described(
            value = "Sum up a device's readings by the hour, those past their retention too",
            query = Period.Query.class)
    @Get("/hours")
    HoursJson hours(Call call, String id) {
        TenantId tenant = call.tenant();
        Period period = Period.of(call, clock.instant());
        return new HoursJson(
                charts
                        .hours(
                                call.actor(),
                                tenant,
                                DeviceId.inAddress(id),
                                period.channel(),
                                period.from(),
                                period.to())
                        .stream()
                        .map(HourJson::of)
                        .toList());
    }
}
