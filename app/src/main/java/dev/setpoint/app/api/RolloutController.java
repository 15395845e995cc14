package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.profile.Profiles;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Control;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.Rollouts;
import dev.setpoint.domain.rollout.Steering;
import dev.setpoint.domain.rollout.Target;
import dev.setpoint.domain.rollout.TargetQuery;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;

/** Rollouts of settings, of actions and of profiles: all are previewed, planned and followed in the same way. */
@Api
@Controller(Api.TENANT)
final class RolloutController {
    private final Rollouts rollouts;
    private final Steering steering;
    private final Profiles profiles;
    private final Selectors selectors;
    private final Downloads downloads;

    RolloutController(UseCases useCases, Selectors selectors, Downloads downloads) {
        this.rollouts = useCases.rollouts();
        this.steering = useCases.steering();
        this.profiles = useCases.profiles();
        this.selectors = selectors;
        this.downloads = downloads;
    }

    record TargetJson(
            String id,
            String name,
            String model,
            @Nullable String firmware,
            int wave,
            String outcome,
            String reason,
            boolean fellSilent) {
        static TargetJson of(Target target) {
            return new TargetJson(
                    target.device().value(),
                    target.name(),
                    target.model(),
                    Objects.toString(target.firmware(), null),
                    target.wave() + 1,
                    Codes.of(target.outcome()),
                    target.reason(),
                    target.fellSilent());
        }
    }

    @Post("/rollouts")
    HttpResponse<?> configure(Call call) {
        RolloutInput input = input(call, "selector", "settings");
        return start(call, input, selectors.fromSelector(call, input.body()), RolloutInput.settings(input.body()));
    }

    @Post("/actions")
    HttpResponse<?> act(Call call) {
        RolloutInput input = input(call, "selector", "action", ActionSpec.PARAMETERS);
        Change action = RolloutInput.action(input.body());
        return start(call, input, selectors.fromSelector(call, input.body()), action);
    }

    @Post("/profiles/{id}/rollout")
    HttpResponse<?> rollOutProfile(Call call, String id) {
        RolloutInput input = input(call, "revision");
        RolloutRequest revision = profiles.rolloutOf(
                call.actor(),
                call.tenant(),
                Ids.inAddress("profile", id),
                input.body().optionalInteger("revision").orElse(null));
        return start(call, input, revision.devices(), revision.change());
    }

    @Post("/profiles/{id}/withdraw")
    HttpResponse<?> withdrawProfile(Call call, String id) {
        RolloutInput input = input(call);
        RolloutRequest withdrawal = profiles.withdrawalOf(call.actor(), call.tenant(), Ids.inAddress("profile", id));
        return start(call, input, withdrawal.devices(), withdrawal.change());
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
        return RolloutJson.of(rollouts.get(call.actor(), call.tenant(), rollout(id)));
    }

    @Get("/rollouts/{id}/devices")
    Listing<TargetJson> targets(Call call, String id) {
        TenantId tenant = call.tenant();
        TargetQuery query = targetQuery(call);
        return call.page(window -> rollouts.targets(call.actor(), tenant, rollout(id), query, window), TargetJson::of);
    }

    @Get("/rollouts/{id}/result")
    @Produces(MediaType.ALL)
    HttpResponse<Publisher<byte[]>> result(Call call, String id) {
        return downloads.of(
                rollouts.result(call.actor(), call.tenant(), rollout(id), targetQuery(call)),
                ExportController.format(call));
    }

    @Post("/rollouts/{id}/{route:approve|pause|resume|advance|retry|cancel|rollback}")
    HttpResponse<RolloutJson> steer(Call call, String id, String route) {
        TenantId tenant = call.tenant();
        call.refuseDryRun();
        Control control = Stream.of(Control.values())
                .filter(known -> RolloutJson.routeOf(known).equals(route))
                .findFirst()
                .orElseThrow();
        RolloutJson steered = RolloutJson.of(steering.steer(call.actor(), tenant, rollout(id), control));
        return control == Control.ROLL_BACK ? HttpResponse.created(steered) : HttpResponse.ok(steered);
    }

    private static RolloutInput input(Call call, String... own) {
        call.tenant();
        return RolloutInput.of(call, own);
    }

    private HttpResponse<?> start(Call call, RolloutInput input, DeviceFilter devices, Change change) {
        RolloutRequest request = input.request(devices, change);
        return input.isDryRun()
                ? HttpResponse.ok(PlanJson.of(rollouts.preview(call.actor(), call.tenant(), request)))
                : HttpResponse.created(RolloutJson.of(rollouts.start(call.actor(), call.tenant(), request)));
    }

    private static TargetQuery targetQuery(Call call) {
        return new TargetQuery(
                call.query("outcome")
                        .map(code -> Codes.parse(Outcome.class, "outcome", code))
                        .orElse(null),
                call.query("wave").map(RolloutController::waveIndex).orElse(null),
                call.flag("fellSilent"));
    }

    private static int waveIndex(String number) {
        if (!number.matches("[1-9]\\d?")) {
            throw Problem.invalid("wave", "Give the number of a wave. The first is 1.");
        }
        return Integer.parseInt(number) - 1;
    }

    private static UUID rollout(String id) {
        return Ids.inAddress("rollout", id);
    }
}
