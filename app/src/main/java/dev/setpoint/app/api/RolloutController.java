package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.Rollouts;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.EnumSet;
import java.util.Set;

@Api
@Controller(Api.TENANT + "/rollouts")
final class RolloutController {
    private final Rollouts rollouts;
    private final Selectors selectors;

    RolloutController(UseCases useCases, Selectors selectors) {
        this.rollouts = useCases.rollouts();
        this.selectors = selectors;
    }

    record TargetJson(String id, String name, String outcome, String reason) {}

    @Post
    HttpResponse<?> create(Call call) {
        TenantId tenant = call.tenant();
        if (call.request().getParameters().contains("dryRun")) {
            throw Problem.invalid("dryRun", "Give this in the body, not in the query.");
        }
        JsonInput body = call.body("selector", "settings", "name", "startAt", "dryRun");
        RolloutRequest request = new RolloutRequest(
                body.optionalText("name").orElse(""),
                selectors.fromSelector(call, body),
                SettingsJson.read(body.required("settings")),
                body.optional("startAt").map(JsonInput::time).orElse(null));
        return body.isTrue("dryRun")
                ? HttpResponse.ok(PlanJson.of(rollouts.preview(call.actor(), tenant, request)))
                : HttpResponse.created(RolloutJson.of(rollouts.start(call.actor(), tenant, request)));
    }

    @Get
    Listing<RolloutJson> list(Call call) {
        TenantId tenant = call.tenant();
        Set<RolloutState> states = call.query("state")
                .map(state -> EnumSet.of(Codes.parse(RolloutState.class, "state", state)))
                .orElse(EnumSet.allOf(RolloutState.class));
        return call.page(window -> rollouts.list(call.actor(), tenant, states, window), RolloutJson::of);
    }

    @Get("/{id}")
    RolloutJson get(Call call, String id) {
        return RolloutJson.of(rollouts.get(call.actor(), call.tenant(), Ids.inAddress("rollout", id)));
    }

    @Get("/{id}/devices")
    Listing<TargetJson> targets(Call call, String id) {
        TenantId tenant = call.tenant();
        Outcome outcome = call.query("outcome")
                .map(code -> Codes.parse(Outcome.class, "outcome", code))
                .orElse(null);
        return call.page(
                window -> rollouts.targets(call.actor(), tenant, Ids.inAddress("rollout", id), outcome, window),
                target -> new TargetJson(
                        target.device().value(), target.name(), Codes.of(target.outcome()), target.reason()));
    }

    @Post("/{id}/cancel")
    RolloutJson cancel(Call call, String id) {
        return RolloutJson.of(rollouts.cancel(call.actor(), call.tenant(), Ids.inAddress("rollout", id)));
    }
}
