package dev.setpoint.app.api;

import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.drift.Drift;
import dev.setpoint.domain.setting.SettingKey;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.List;
import java.util.Map;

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

    @Post("/reapply")
    Map<String, Integer> reapply(Call call) {
        return Map.of(
                "devices",
                drift.reapply(call.actor(), call.tenant(), selectors.fromSelector(call, call.body("selector"))));
    }

    @Post("/accept")
    Map<String, List<RolloutJson>> accept(Call call) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body("selector", "setting");
        return Map.of(
                "rollouts",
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
