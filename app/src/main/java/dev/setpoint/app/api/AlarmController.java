package dev.setpoint.app.api;

import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Alarms;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.Reading;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.TENANT + "/alarms")
final class AlarmController {
    private final Alarms alarms;

    AlarmController(UseCases useCases) {
        this.alarms = useCases.alarms();
    }

    /** A device's own alarm has no policy. */
    record AlarmJson(
            UUID id,
            @Nullable String device,
            String name,
            @Nullable UUID policy,
            @Nullable Integer slot,
            @Nullable String metric,
            @Nullable String limit,
            @Nullable BigDecimal peak,
            String state,
            Instant raisedAt,
            @Nullable Instant clearedAt) {
        static AlarmJson of(AlarmStore.Listed listed) {
            Alarm alarm = listed.alarm();
            Topic topic = alarm.topic();
            return new AlarmJson(
                    alarm.id(),
                    listed.device() == null ? null : listed.device().value(),
                    listed.name(),
                    topic.policy(),
                    Reading.slotOf(topic.channel()).orElse(null),
                    topic.metric() == null ? null : topic.metric().field(),
                    alarm.side() == null ? null : Codes.of(alarm.side()),
                    alarm.peak(),
                    Codes.of(alarm.state()),
                    alarm.raisedAt(),
                    alarm.clearedAt());
        }
    }

    @Get
    Listing<AlarmJson> list(Call call) {
        TenantId tenant = call.tenant();
        Alarm.State state = call.query("state")
                .map(code -> Codes.parse(Alarm.State.class, "state", code))
                .orElse(null);
        DeviceId device =
                call.query("device").map(id -> DeviceId.parse("device", id)).orElse(null);
        return call.page(
                window -> alarms.list(call.actor(), tenant, AlarmQuery.in(state).of(device), window), AlarmJson::of);
    }
}
