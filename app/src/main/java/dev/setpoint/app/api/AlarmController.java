package dev.setpoint.app.api;

import java.time.Instant;
import java.math.BigDecimal;
import io.micronaut.http.annotation.Controller;
import dev.setpoint.domain.alarm.Alarms;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.AlarmStore;
import io.micronaut.http.annotation.Get;
import org.jspecify.annotations.Nullable;
import dev.setpoint.domain.common.Codes;
import java.util.UUID;
import dev.setpoint.domain.network.DeviceId;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.reading.Reading;

@Api
@Controller(Api.TENANT + "/alarms")
final class AlarmController {
    private final Alarms alarms;

    AlarmController(UseCases useCases) {
        this.alarms = useCases.alarms();
    }

    /** A device's own alarm has no policy. */
    record AlarmJson(UUID id, String device, String name, @Nullable UUID policy, @Nullable Integer slot, String metric, String limit,
            @Nullable BigDecimal peak, String state, Instant raisedAt, @Nullable Instant clearedAt) {
        static AlarmJson of(AlarmStore.Listed listed) {
            Alarm alarm = listed.alarm();
            return new AlarmJson(alarm.id(), listed.device().value(), listed.name(), null, Reading.slotOf(alarm.watch().channel()).orElse(null),
                    alarm.watch().metric().field(), alarm.high() ? "high" : "low", alarm.peak(), Codes.of(alarm.state()), alarm.raisedAt(), alarm.clearedAt());
        }
    }

    @Get
    Listing<AlarmJson> list(Call call) {
        TenantId tenant = call.tenant();
        Alarm.State state = call.query("state").map(code -> Codes.parse(Alarm.State.class, "state", code)).orElse(null);
        DeviceId device = call.query("device").map(id -> DeviceId.parse("device", id)).orElse(null);
        return call.page(window -> alarms.list(call.actor(), tenant, state, device, window), AlarmJson::of);
    }
}
