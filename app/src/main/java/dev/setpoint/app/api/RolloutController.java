package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Control;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.Rollouts;
import dev.setpoint.domain.rollout.Steering;
import dev.setpoint.domain.rollout.TargetQuery;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rollouts of settings, and of actions: both are previewed, scheduled and followed in the same way. */
@Api
@Controller(Api.TENANT)
final class RolloutController {
    private final Rollouts rollouts;
    private final Steering steering;
    private final Selectors selectors;

    RolloutController(UseCases useCases, Selectors selectors) {
        this.rollouts = useCases.rollouts();
        this.steering = useCases.steering();
        this.selectors = selectors;
    }

    record TargetJson(String id, String name, String outcome, String reason) {}

    @Post("/rollouts")
    HttpResponse<?> configure(Call call) {
        JsonInput body = body(call, "settings");
        return start(
                call, body, selectors.fromSelector(call, body), SettingsJson.read(body.required("settings")), null);
    }

    @Post("/actions")
    HttpResponse<?> act(Call call) {
        JsonInput body = body(call, "action", ActionSpec.PARAMETERS);
        Action action = new Action(body.text("action"), SettingsJson.fieldsOf(body, ActionSpec.PARAMETERS));
        return start(call, body, selectors.fromSelector(call, body), Map.of(), action);
    }

    @Get("/rollouts")
    Listing<RolloutJson> list(Call call) {
        TenantId tenant = call.tenant();
        Set<RolloutState> states = call.query("state")
                .map(state -> EnumSet.of(Codes.parse(RolloutState.class, "state", state)))
                .orElse(EnumSet.allOf(RolloutState.class));
        return call.page(window -> rollouts.list(call.actor(), tenant, states, window), RolloutJson::of);
    }

    @Get("/rollouts/{id}")
    RolloutJson get(Call call, String id) {
        return RolloutJson.of(rollouts.get(call.actor(), call.tenant(), Ids.inAddress("rollout", id)));
    }

    @Get("/rollouts/{id}/devices")
    Listing<TargetJson> targets(Call call, String id) {
        TenantId tenant = call.tenant();
        Outcome outcome = call.query("outcome")
                .map(code -> Codes.parse(Outcome.class, "outcome", code))
                .orElse(null);
        return call.page(
                window -> rollouts.targets(
                        call.actor(), tenant, Ids.inAddress("rollout", id), TargetQuery.with(outcome), window),
                target -> new TargetJson(
                        target.device().value(), target.name(), Codes.of(target.outcome()), target.reason()));
    }

    @Post("/rollouts/{id}/cancel")
    RolloutJson cancel(Call call, String id) {
        return RolloutJson.of(
                steering.steer(call.actor(), call.tenant(), Ids.inAddress("rollout", id), Control.CANCEL));
    }

    private static JsonInput body(Call call, String... own) {
        call.tenant();
        if (call.request().getParameters().contains("dryRun")) {
            throw Problem.invalid("dryRun", "Give this in the body, not in the query.");
        }
        return call.body(Stream.concat(Stream.of(own), Stream.of("selector", "name", "startAt", "dryRun", "confirm"))
                .toArray(String[]::new));
    }

    private HttpResponse<?> start(
            Call call,
            JsonInput body,
            DeviceFilter devices,
            Map<SettingKey, SettingValue> settings,
            @Nullable Action action) {
        var request = new RolloutRequest(
                body.optionalText("name").orElse(""),
                devices,
                action == null ? new Change.Configure(settings) : new Change.Act(action),
                PlanForm.startingAt(
                        body.optional("startAt").map(JsonInput::time).orElse(null)),
                body.optionalText("confirm").orElse(""));
        return body.isTrue("dryRun")
                ? HttpResponse.ok(PlanJson.of(rollouts.preview(call.actor(), call.tenant(), request)))
                : HttpResponse.created(RolloutJson.of(rollouts.start(call.actor(), call.tenant(), request)));
    }
}
