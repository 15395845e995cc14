package dev.setpoint.app.api;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.rollout.Rollouts;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One rollout in each of several tenants, for platform admins. */
@Api
@Controller(Api.ROOT + "/rollouts")
final class AcrossTenantsController {
    private final Rollouts rollouts;
    private final Selectors selectors;

    AcrossTenantsController(UseCases useCases, Selectors selectors) {
        this.rollouts = useCases.rollouts();
        this.selectors = selectors;
    }

    record InTenantJson<T>(
            String tenant, @Nullable T result, @Nullable String refusal) {}

    record RolloutInTenants(
            List<String> tenants,
            Selections.DeviceSelector selector,
            @JsonUnwrapped RolloutInput.SettingsOrAction change,
            @JsonUnwrapped RolloutInput.RolloutOptions options) {}

    record StartedInTenants(@JsonUnwrapped Listing<InTenantJson<RolloutJson>> listing) {}

    record PlannedInTenants(@JsonUnwrapped Listing<InTenantJson<PlanJson>> listing) {}

    @Described(
            value = "Start one rollout in each of several tenants",
            body = RolloutInTenants.class,
            status = 201,
            answer = StartedInTenants.class,
            dryRun = PlannedInTenants.class)
    @Post
    HttpResponse<?> start(Call call) {
        RolloutInput input = RolloutInput.of(call);
        JsonInput body = input.body();
        Set<TenantId> tenants =
                body.required("tenants").items().stream().map(JsonInput::tenant).collect(toSet());
        RolloutRequest request = input.request(selectors.inAnyTenant(body), RolloutInput.settingsOrAction(body));
        if (input.isDryRun()) {
            return HttpResponse.ok(
                    new PlannedInTenants(json(rollouts.previewAcross(call.actor(), tenants, request), PlanJson::of)));
        }
        List<Rollouts.InTenant<RolloutProgress>> started = rollouts.startAcross(call.actor(), tenants, request);
        if (started.stream().allMatch(each -> each.result() == null)) {
            throw Problem.of(
                    Problem.Kind.INVALID,
                    "It started in no tenant. In " + started.get(0).tenant() + ", "
                            + started.get(0).refusal());
        }
        return HttpResponse.created(new StartedInTenants(json(started, RolloutJson::of)));
    }

    private static <T, R> Listing<InTenantJson<R>> json(List<Rollouts.InTenant<T>> results, Function<T, R> toJson) {
        List<InTenantJson<R>> items = results.stream()
                .map(each -> new InTenantJson<R>(
                        each.tenant().value(),
                        each.result() == null ? null : toJson.apply(each.result()),
                        each.refusal()))
                .toList();
        return new Listing<>(items, (long) items.size(), null);
    }
}
