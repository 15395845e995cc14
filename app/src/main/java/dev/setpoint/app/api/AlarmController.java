package dev.setpoint.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.app.http.Ids;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Alarms;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.time.Clock;

@Api
@Controller(Api.TENANT + "/alarms")
final class AlarmController {
    private final Alarms alarms;
    private final Clock clock;

    AlarmController(UseCases useCases, Core core) {
        this.alarms = useCases.alarms();
        this.clock = core.clock();
    }

    @Get
    Listing<AlarmJson> list(Call call) {
        TenantId tenant = call.tenant();
        AlarmQuery query = ExportController.alarmQuery(call);
        return call.page(window -> alarms.list(call.actor(), tenant, query, window), this::json);
    }

    @Get("/{id}")
    AlarmJson get(Call call, String id) {
        return json(alarms.get(call.actor(), call.tenant(), Ids.inAddress("alarm", id)));
    }

    @Post("/{id}/acknowledge")
    AlarmJson acknowledge(Call call, String id) {
        TenantId tenant = call.tenant();
        call.onlyQueries();
        String body = call.text();
        String comment = body.isBlank()
                ? ""
                : JsonInput.parse(body.getBytes(UTF_8))
                        .only("comment")
                        .optionalText("comment")
                        .orElse("");
        return json(alarms.acknowledge(call.actor(), tenant, Ids.inAddress("alarm", id), comment));
    }

    private AlarmJson json(AlarmStore.Listed listed) {
        return AlarmJson.of(listed, clock.instant());
    }
}
