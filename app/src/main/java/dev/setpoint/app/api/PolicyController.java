package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.device.FirmwareGroup;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.policy.Policies;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.Rule;
import dev.setpoint.domain.policy.Trials;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.Rollout;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Alarm policies, and what they would do. */
@Api
@Controller(Api.TENANT + "/alarm-policies")
final class PolicyController {
    private final Policies policies;
    private final Trials trials;
    private final Clock clock;

    PolicyController(UseCases useCases, Core core) {
        this.policies = useCases.policies();
        this.trials = useCases.trials();
        this.clock = core.clock();
    }

    /** @param rollout the newest that took it to devices, or off them */
    record PolicyJson(
            UUID id,
            int revision,
            String kind,
            @JsonUnwrapped RuleJson rule,
            String appliesTo,
            long matching,
            @Nullable Spread rollout) {
        static PolicyJson of(Policies.Summary summary) {
            Policy policy = summary.policy();
            Rollout rollout = summary.rollout();
            return new PolicyJson(
                    policy.id(),
                    policy.revision(),
                    Codes.of(policy.rule().kind()),
                    RuleJson.of(policy.rule()),
                    summary.appliesTo(),
                    summary.matching(),
                    rollout == null ? null : new Spread(rollout.id(), Codes.of(rollout.state())));
        }
    }

    record Spread(UUID id, String state) {}

    record CoverageJson(
            String model,
            @Nullable String firmware,
            long devices,
            String onDevice,
            List<String> serverOnly,
            @Nullable String lostTo,
            long detectionSeconds) {
        static CoverageJson of(Trials.Coverage coverage) {
            FirmwareGroup group = coverage.firmware();
            return new CoverageJson(
                    group.model(),
                    Objects.toString(group.version(), null),
                    group.devices(),
                    coverage.onDevice(),
                    coverage.serverOnly(),
                    coverage.lostTo(),
                    coverage.detection().toSeconds());
        }
    }

    record ReplayJson(long matching, int replayed, long total, List<AlarmJson> alarms) {}

    record TrialJson(List<CoverageJson> coverage, ReplayJson replay) {}

    record NewPolicy(
            String name,
            Selections.StandingSelector selector,
            Metric metric,
            @JsonUnwrapped Rest rest) {}

    record PolicyChanges(
            @Nullable String name,
            Selections.@Nullable StandingSelector selector,
            @Nullable Metric metric,
            @JsonUnwrapped Rest rest,
            @About("The revision that was edited") @Nullable Integer basedOn) {}

    record Rest(
            @JsonUnwrapped RuleJson.Details details,
            @About("When and how devices are programmed") RolloutInput.@Nullable RolloutTiming rollout,
            @Nullable Boolean dryRun) {}

    @Described(
            value = "Add an alarm policy",
            body = NewPolicy.class,
            status = 201,
            answer = PolicyJson.class,
            dryRun = TrialJson.class)
    @Post
    HttpResponse<?> create(Call call) {
        JsonInput body = body(call);
        Rule rule = RuleJson.read(body);
        PlanForm plan = plan(body);
        return body.isTrue("dryRun")
                ? HttpResponse.ok(trial(call, rule, null))
                : HttpResponse.created(PolicyJson.of(policies.create(call.actor(), call.tenant(), rule, plan)));
    }

    @Described("List the alarm policies")
    @Get
    Listing<PolicyJson> list(Call call) {
        return call.page(policies.list(call.actor(), call.tenant()), PolicyJson::of);
    }

    @Described("List policies for a fridge, a freezer and a room")
    @Get("/templates")
    Listing<RuleJson> templates(Call call) {
        return call.page(policies.templates(call.actor(), call.tenant()), RuleJson::of);
    }

    @Described(value = "Show an alarm policy", tagged = true)
    @Get("/{id}")
    HttpResponse<PolicyJson> get(Call call, String id) {
        return tagged(find(call, id));
    }

    @Described(
            value = "Change an alarm policy",
            body = PolicyChanges.class,
            answer = PolicyJson.class,
            dryRun = TrialJson.class,
            tagged = true)
    @Patch("/{id}")
    HttpResponse<?> update(Call call, String id) {
        Policy old = find(call, id).policy();
        JsonInput body = body(call);
        Editions.requireUnchanged(call, old.revision());
        Rule rule = RuleJson.readOver(old.rule(), body);
        PlanForm plan = plan(body);
        return body.isTrue("dryRun")
                ? HttpResponse.ok(trial(call, rule, old.id()))
                : tagged(policies.update(
                        call.actor(),
                        call.tenant(),
                        old.id(),
                        rule,
                        plan,
                        body.optionalInteger("basedOn").orElse(old.revision())));
    }

    @Described(value = "Delete an alarm policy", status = 204)
    @Delete("/{id}")
    HttpStatus delete(Call call, String id) {
        TenantId tenant = call.tenant();
        call.refuseDryRun();
        policies.delete(call.actor(), tenant, policy(id));
        return HttpStatus.NO_CONTENT;
    }

    @Described("Show what devices enforce of a policy themselves")
    @Get("/{id}/coverage")
    Listing<CoverageJson> coverage(Call call, String id) {
        Policy policy = find(call, id).policy();
        return call.page(trials.coverage(call.actor(), call.tenant(), policy.rule(), policy.id()), CoverageJson::of);
    }

    @Described(value = "Program devices with a policy again", body = RolloutInput.RolloutTiming.class, status = 201)
    @Post("/{id}/rollout")
    HttpResponse<RolloutJson> rollOut(Call call, String id) {
        TenantId tenant = call.tenant();
        call.refuseOtherQueries();
        return HttpResponse.created(
                RolloutJson.of(policies.rollOut(call.actor(), tenant, policy(id), RolloutInput.plan(call.body()))));
    }

    private TrialJson trial(Call call, Rule rule, @Nullable UUID replacing) {
        Trials.Replay replay = trials.replay(call.actor(), call.tenant(), rule);
        return new TrialJson(
                trials.coverage(call.actor(), call.tenant(), rule, replacing).stream()
                        .map(CoverageJson::of)
                        .toList(),
                new ReplayJson(
                        replay.matching(),
                        replay.replayed(),
                        replay.total(),
                        replay.alarms().stream()
                                .map(listed -> AlarmJson.of(listed, clock.instant()))
                                .toList()));
    }

    private Policies.Summary find(Call call, String id) {
        return policies.get(call.actor(), call.tenant(), policy(id));
    }

    private static HttpResponse<PolicyJson> tagged(Policies.Summary summary) {
        return Editions.tagged(PolicyJson.of(summary), summary.policy().revision());
    }

    private static JsonInput body(Call call) {
        call.tenant();
        call.refuseOtherQueries();
        return call.body();
    }

    private static PlanForm plan(JsonInput body) {
        return body.optional("rollout").map(RolloutInput::plan).orElse(PlanForm.AT_ONCE);
    }

    private static UUID policy(String id) {
        return Ids.inAddress("alarm policy", id);
    }
}
