package dev.setpoint.app.api;

import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.drift.Drift;
import dev.setpoint.domain.setting.SettingKey;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.List;

@Api
@Controller(Api.TENANT + "/drift")
final class DriftController {
    private final Drift drift;
    private final Selectors selectors;

    DriftController(UseCases useCases, Selectors selectors) {
        this.drift = useCases.drift();
        this.selectors = selectors;
    }

    record GroupJson(
            String id, String setting, String cause, String reason, Object desired, Object reported, long devices) {}

    record DriftToRepair(Selections.DeviceSelector selector) {}

    record DriftToAccept(Selections.DeviceSelector selector, String setting) {}

    record Reapplied(int devices) {}

    record Accepted(List<RolloutJson> rollouts) {}

    @Described("List the largest groups of drift")
    @Get
    Listing<GroupJson> groups(Call call) {
        return call.page(
                drift.groups(call.actor(), call.tenant()),
                group -> new GroupJson(
                        group.id(),
                        group.key().value(),
                        Codes.of(group.cause()),
                        group.cause().label(),
                        SettingsJson.write(group.desired()),
                        SettingsJson.write(group.reported()),
                        group.devices()));
    }

    @Described(value = "Send the desired values again", body = DriftToRepair.class)
    @Post("/reapply")
    Reapplied reapply(Call call) {
        return new Reapplied(drift.reapply(call.actor(), call.tenant(), selectors.fromSelector(call, call.body())));
    }

    @Described(value = "Make the reported values the desired ones", body = DriftToAccept.class)
    @Post("/accept")
    Accepted accept(Call call) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body();
        return new Accepted(
                drift
                        .accept(
                                call.actor(),
                                tenant,
                                selectors.fromSelector(call, body),
                                new SettingKey(body.text("setting")))
                        .stream()
                        .map(RolloutJson::of)
                        .toList());
    }
}
