package dev.setpoint.domain.policy;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Intent;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.rollout.RolloutStore;
import dev.setpoint.domain.rollout.Rollouts;
import dev.setpoint.domain.tenant.TenantStore;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Creates, changes and shows alarm policies. The server enforces a change at once; devices get it by a rollout. */
public final class Policies {
    public static final int MAX_POLICIES = 100;

    private final Basics basics;
    private final PolicyStore store;
    private final TenantStore tenants;
    private final FleetStore fleet;
    private final RolloutStore rolloutStore;
    private final Rollouts rollouts;
    private final RuleChecks checks;

    /**
     * A policy as it stands.
     *
     * @param rollout its newest, if it has ever been taken to devices
     */
    public record Summary(
            Policy policy,
            String appliesTo,
            long matching,
            @Nullable Rollout rollout) {}

    public Policies(
            Basics basics,
            PolicyStore store,
            TenantStore tenants,
            FleetStore fleet,
            RolloutStore rolloutStore,
            Rollouts rollouts,
            RuleChecks checks) {
        this.basics = basics;
        this.store = store;
        this.tenants = tenants;
        this.fleet = fleet;
        this.rolloutStore = rolloutStore;
        this.rollouts = rollouts;
        this.checks = checks;
    }

    /** Creates a policy on a range. The plan is that of the rollout which programs its devices. */
    public Summary create(Actor actor, TenantId tenant, Rule given, PlanForm plan) {
        Rule rule = checked(actor, tenant, given);
        if (rule.kind() != Topic.Kind.RANGE) {
            throw Problem.invalid(
                    "metric", "This is required. The built-in policies can be changed, but not added to.");
        }
        UUID id = UUID.randomUUID();
        basics.transactions().run(() -> {
            tenants.lock(tenant);
            List<Policy> stored = store.stored(tenant);
            if (stored.stream().filter(policy -> !policy.isBuiltIn()).count() >= MAX_POLICIES) {
                throw Problem.conflict("A tenant can have at most " + MAX_POLICIES + " alarm policies.");
            }
            save(
                    actor,
                    tenant,
                    null,
                    new Policy(
                            id, stored.stream().mapToInt(Policy::number).max().orElse(0) + 1, 1, rule, Instant.EPOCH),
                    plan);
        });
        return get(actor, tenant, id);
    }

    /**
     * Changes a policy.
     *
     * @param basedOn the revision that was edited, to refuse the change if someone has made another since
     */
    public Summary update(Actor actor, TenantId tenant, UUID id, Rule given, PlanForm plan, @Nullable Integer basedOn) {
        Rule rule = checked(actor, tenant, given);
        basics.transactions().run(() -> {
            tenants.lock(tenant);
            Policy former = require(tenant, id);
            if (basedOn != null && basedOn != former.revision()) {
                throw Problem.conflict(
                        "Someone has changed this policy meanwhile. Look at it, and make your change again.");
            }
            if (rule.kind() != former.rule().kind()) {
                throw Problem.invalid(
                        "metric", former.isBuiltIn() ? "A built-in policy has no limits." : "This is required.");
            }
            if (!rule.equals(former.rule())) {
                boolean judgesAlike =
                        Objects.equals(rule.limits(), former.rule().limits())
                                && rule.delay().equals(former.rule().delay())
                                && rule.activeHours().equals(former.rule().activeHours())
                                && former.rule().enabled();
                save(
                        actor,
                        tenant,
                        former,
                        new Policy(
                                id,
                                former.number(),
                                former.revision() + 1,
                                rule,
                                judgesAlike
                                        ? former.judgesFrom()
                                        : basics.clock().instant()),
                        plan);
            }
        });
        return get(actor, tenant, id);
    }

    /** Deletes a policy, closes its open alarms and withdraws it from its devices. Its past alarms stay. */
    public void delete(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        basics.transactions().run(() -> {
            tenants.lock(tenant);
            Policy policy = require(tenant, id);
            if (policy.isBuiltIn()) {
                throw Problem.conflict("A built-in policy cannot be deleted. Switch it off instead.");
            }
            store.remove(tenant, id);
            store.startPatrol(tenant);
            basics.audit()
                    .recordChange(actor, tenant, "policy.delete", policy.rule().name(), describe(tenant, policy), "");
            // Even if the withdrawal is cancelled, no further device may get a policy that is gone.
            rolloutStore
                    .ofSource(tenant, id)
                    .forEach(rollout -> rolloutStore
                            .lock(tenant, rollout.id())
                            .map(Rollout::outOfForce)
                            .ifPresent(rolloutStore::update));
            policy.intent().ifPresent(intent -> withdraw(actor, tenant, policy, PlanForm.AT_ONCE));
        });
    }

    /** Takes a policy to its devices again, as after its rollout was cancelled or rolled back. */
    public RolloutProgress rollOut(Actor actor, TenantId tenant, UUID id, PlanForm plan) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        return apply(
                actor,
                tenant,
                require(tenant, id)
                        .intent()
                        .orElseThrow(
                                () -> Problem.conflict("This policy is switched off, or does not program devices.")),
                plan);
    }

    public List<Summary> list(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.VIEWER, tenant);
        Map<UUID, String> connections = checks.connectionNames(tenant);
        return store.all(tenant).stream()
                .map(policy -> summarise(tenant, policy, connections))
                .toList();
    }

    public List<Rule> templates(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return Rule.templates();
    }

    public Summary get(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return summarise(tenant, require(tenant, id), checks.connectionNames(tenant));
    }

    private void save(Actor actor, TenantId tenant, @Nullable Policy former, Policy policy, PlanForm plan) {
        store.save(tenant, policy);
        store.startPatrol(tenant);
        basics.audit()
                .recordChange(
                        actor,
                        tenant,
                        former == null ? "policy.create" : "policy.update",
                        policy.rule().name(),
                        former == null ? "" : describe(tenant, former),
                        describe(tenant, policy));
        Optional<Intent> before = Optional.ofNullable(former).flatMap(Policy::intent);
        Optional<Intent> after = policy.intent();
        if (after.isEmpty()) {
            before.ifPresent(intent -> withdraw(actor, tenant, policy, plan));
        } else if (before.filter(intent -> asksTheSame(intent, after.get())).isEmpty()) {
            apply(actor, tenant, after.get(), plan);
        }
    }

    private String describe(TenantId tenant, Policy policy) {
        return policy.rule().inFull(policy.rule().selector().inWords(checks.connectionNames(tenant)));
    }

    private static boolean asksTheSame(Intent one, Intent other) {
        return Objects.equals(one.wakeup(), other.wakeup())
                && one.selector().equals(other.selector())
                && one.priority() == other.priority();
    }

    private RolloutProgress apply(Actor actor, TenantId tenant, Intent intent, PlanForm plan) {
        return rollouts.supplant(
                actor,
                tenant,
                new RolloutRequest("", intent.selector().toFilter(), new Change.Apply(intent)).planned(plan));
    }

    private void withdraw(Actor actor, TenantId tenant, Policy policy, PlanForm plan) {
        rollouts.supplant(
                actor,
                tenant,
                new RolloutRequest(
                                "",
                                DeviceFilter.of(new Criterion.Carrying(policy.id())),
                                new Change.Withdraw(policy.id(), policy.rule().name()))
                        .planned(plan));
    }

    private Summary summarise(TenantId tenant, Policy policy, Map<UUID, String> connections) {
        Selector selector = policy.rule().selector();
        return new Summary(
                policy,
                selector.inWords(connections),
                fleet.count(tenant, selector.toFilter()),
                rolloutStore.ofSource(tenant, policy.id()).stream().findFirst().orElse(null));
    }

    private Rule checked(Actor actor, TenantId tenant, Rule given) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        return checks.checked(tenant, tenants.require(tenant).timeZone(), given);
    }

    private Policy require(TenantId tenant, UUID id) {
        return store.all(tenant).stream()
                .filter(policy -> policy.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("alarm policy " + id));
    }
}
