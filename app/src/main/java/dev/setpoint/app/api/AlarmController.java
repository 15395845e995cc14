package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Alarms;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.network.DeviceId;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.time.Clock;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.TENANT + "/alarms")
final class AlarmController {
    private final Alarms alarms;
    private final Clock clock;

    AlarmController(UseCases useCases, Core core) {
        this.alarms = useCases.alarms();
        this.clock = core.clock();
    }

    record Query(
            Alarm.@Nullable State state,
            @Nullable Boolean acknowledged,
            @Nullable String device,
            @Nullable UUID policy,
            @Nullable Severity severity,
            @Nullable Instant from,
            @Nullable Instant to) {

        static AlarmQuery read(Call call) {
            return new AlarmQuery(
                    call.code("state", Alarm.State.class).orElse(null),
                    call.query("acknowledged")
                            .map(given -> call.flag("acknowledged"))
                            .orElse(null),
                    call.query("device").map(id -> DeviceId.parse("device", id)).orElse(null),
                    call.id("policy").orElse(null),
                    call.code("severity", Severity.class).orElse(null),
                    call.range());
        }
    }

    record AlarmComment(@Nullable String comment) {}

    @Described(value = "List alarms, newest first", query = Query.class)
    @Get
    Listing<AlarmJson> list(Call call) {
        TenantId tenant = call.tenant();
        AlarmQuery query = Query.read(call);
        return call.page(window -> alarms.list(call.actor(), tenant, query, window), this::json);
    }

    @Described("Show an alarm")
    @Get("/{id}")
    AlarmJson get(Call call, String id) {
        return json(alarms.get(call.actor(), call.tenant(), Ids.inAddress("alarm", id)));
    }

    @Described(value = "Acknowledge an alarm", body = AlarmComment.class, bodyIsOptional = true)
    @Post("/{id}/acknowledge")
    AlarmJson acknowledge(Call call, String id) {
        TenantId tenant = call.tenant();
        call.refuseOtherQueries();
        String comment = call.body().optionalText("comment").orElse("");
        return json(alarms.acknowledge(call.actor(), tenant, Ids.inAddress("alarm", id), comment));
    }

    private AlarmJson json(AlarmStore.Listed listed) {
        return AlarmJson.of(listed, clock.instant());
    }
}
