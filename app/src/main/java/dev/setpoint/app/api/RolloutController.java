package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.profile.Profiles;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.Rollouts;
import dev.setpoint.domain.rollout.Target;
import dev.setpoint.domain.rollout.TargetQuery;
import dev.setpoint.domain.table.Spreadsheets;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;

/** Rollouts of settings, of actions and of profiles: all are previewed, planned and followed in the same way. */
@Api
@Controller(Api.TENANT)
final class RolloutController {
    private final Rollouts rollouts;

    private final Profiles profiles;
    private final Selectors selectors;
    private final Downloads downloads;

    RolloutController(UseCases useCases, Selectors selectors, Downloads downloads) {
        this.rollouts = useCases.rollouts();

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
            @CodeOf(Outcome.class) String outcome,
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

    record NewRollout(
            Selections.DeviceSelector selector,
            @About(RolloutInput.SETTINGS) Map<String, Object> settings,
            @JsonUnwrapped RolloutInput.RolloutOptions options) {}

    record NewAction(
            Selections.DeviceSelector selector,
            String action,
            @Nullable Map<String, Object> parameters,
            @JsonUnwrapped RolloutInput.RolloutOptions options) {}

    record ProfileRollout(
            @About("By default the newest") @Nullable Integer revision,
            @JsonUnwrapped RolloutInput.RolloutOptions options) {}

    record ResultFile(
            @JsonUnwrapped ByOutcome filter, @JsonUnwrapped FileQuery file) {}

    record ByState(@Nullable RolloutState state) {}

    record ByOutcome(
            @Nullable Outcome outcome,
            @About("The first is 1") @Nullable Integer wave,
            @Nullable Boolean fellSilent) {}

    @Described(
            value = "Roll settings out",
            body = NewRollout.class,
            status = 201,
            answer = RolloutJson.class,
            dryRun = PlanJson.class)
    @Post("/rollouts")
    HttpResponse<?> configure(Call call) {
        RolloutInput input = input(call);
        return start(call, input, selectors.fromSelector(call, input.body()), RolloutInput.settings(input.body()));
    }

    @Described(
            value = "Have devices perform an action",
            body = NewAction.class,
            status = 201,
            answer = RolloutJson.class,
            dryRun = PlanJson.class)
    @Post("/actions")
    HttpResponse<?> act(Call call) {
        RolloutInput input = input(call);
        Change action = RolloutInput.action(input.body());
        return start(call, input, selectors.fromSelector(call, input.body()), action);
    }

    @Described(
            value = "Roll a profile out",
            body = ProfileRollout.class,
            status = 201,
            answer = RolloutJson.class,
            dryRun = PlanJson.class)
    @Post("/profiles/{id}/rollout")
    HttpResponse<?> rollOutProfile(Call call, String id) {
        RolloutInput input = input(call);
        RolloutRequest revision = profiles.rolloutOf(
                call.actor(),
                call.tenant(),
                Ids.inAddress("profile", id),
                input.body().optionalInteger("revision").orElse(null));
        return start(call, input, revision.devices(), revision.change());
    }

    @Described(
            value = "Take a profile off its devices",
            body = RolloutInput.RolloutOptions.class,
            status = 201,
            answer = RolloutJson.class,
            dryRun = PlanJson.class)
    @Post("/profiles/{id}/withdraw")
    HttpResponse<?> withdrawProfile(Call call, String id) {
        RolloutInput input = input(call);
        RolloutRequest withdrawal = profiles.withdrawalOf(call.actor(), call.tenant(), Ids.inAddress("profile", id));
        return start(call, input, withdrawal.devices(), withdrawal.change());
    }

    @Described(value = "List rollouts, newest first", query = ByState.class)
    @Get("/rollouts")
    Listing<RolloutJson> list(Call call) {
        TenantId tenant = call.tenant();
        Set<RolloutState> states = call.code("state", RolloutState.class)
                .map(state -> EnumSet.of(state))
                .orElse(EnumSet.allOf(RolloutState.class));
        return call.page(window -> rollouts.list(call.actor(), tenant, states, window), RolloutJson::of);
    }

    @Described("Show a rollout's progress")
    @Get("/rollouts/{id}")
    RolloutJson get(Call call, String id) {
        return RolloutJson.of(rollouts.get(call.actor(), call.tenant(), rollout(id)));
    }

    @Described(value = "List each device's outcome", query = ByOutcome.class)
    @Get("/rollouts/{id}/devices")
    Listing<TargetJson> targets(Call call, String id) {
        TenantId tenant = call.tenant();
        TargetQuery query = targetQuery(call);
        return call.page(window -> rollouts.targets(call.actor(), tenant, rollout(id), query, window), TargetJson::of);
    }

    @Described(
            value = "Download each device's outcome",
            query = ResultFile.class,
            gives = {Spreadsheets.CSV_TYPE, Spreadsheets.XLSX_TYPE})
    @Get("/rollouts/{id}/result")
    @Produces(MediaType.ALL)
    HttpResponse<Publisher<byte[]>> result(Call call, String id) {
        return downloads.of(
                rollouts.result(call.actor(), call.tenant(), rollout(id), targetQuery(call)), FileQuery.format(call));
    }

    private static RolloutInput input(Call call) {
        call.tenant();
        return RolloutInput.of(call);
    }

    private HttpResponse<?> start(Call call, RolloutInput input, DeviceFilter devices, Change change) {
        RolloutRequest request = input.request(devices, change);
        return input.isDryRun()
                ? HttpResponse.ok(PlanJson.of(rollouts.preview(call.actor(), call.tenant(), request)))
                : HttpResponse.created(RolloutJson.of(rollouts.start(call.actor(), call.tenant(), request)));
    }

    private static TargetQuery targetQuery(Call call) {
        return new TargetQuery(
                call.code("outcome", Outcome.class).orElse(null),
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
