package dev.setpoint.domain.escalation;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.DestinationStore;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.PolicyStore;
import dev.setpoint.domain.tenant.TenantStore;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps a tenant's alarm routes. A change applies to the alarms that are open, too. */
public final class AlarmRoutes {
    public static final int MAX_STEPS = 5;

    private static final int MAX_ROUTES = 50;
    private static final Duration LATEST_STEP = Duration.ofDays(7);

    private final Basics basics;
    private final TenantStore tenants;
    private final PolicyStore policies;
    private final DestinationStore destinations;
    private final EscalationStores stores;

    public AlarmRoutes(
            Basics basics,
            TenantStore tenants,
            PolicyStore policies,
            DestinationStore destinations,
            EscalationStores stores) {
        this.basics = basics;
        this.tenants = tenants;
        this.policies = policies;
        this.destinations = destinations;
        this.stores = stores;
    }

    public AlarmRoute create(Actor actor, TenantId tenant, AlarmRoute.Form form) {
        return change(actor, tenant, "route.create", () -> {
            if (stores.routes().list(tenant).size() >= MAX_ROUTES) {
                throw Problem.conflict("A tenant can have at most " + MAX_ROUTES + " routes.");
            }
            return save(
                    tenant,
                    new AlarmRoute(UUID.randomUUID(), basics.clock().instant(), checked(tenant, form, Set.of())));
        });
    }

    public AlarmRoute update(Actor actor, TenantId tenant, UUID id, UnaryOperator<AlarmRoute.Form> edit) {
        return change(actor, tenant, "route.update", () -> {
            AlarmRoute old = get(actor, tenant, id);
            return save(
                    tenant,
                    new AlarmRoute(
                            id,
                            old.createdAt(),
                            checked(tenant, edit.apply(old.form()), old.form().policies())));
        });
    }

    public void remove(Actor actor, TenantId tenant, UUID id) {
        change(actor, tenant, "route.remove", () -> {
            AlarmRoute old = get(actor, tenant, id);
            stores.routes().remove(tenant, id);
            return old;
        });
    }

    public List<AlarmRoute> list(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return stores.routes().list(tenant);
    }

    public AlarmRoute get(Actor actor, TenantId tenant, UUID id) {
        return list(actor, tenant).stream()
                .filter(route -> route.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("route " + id));
    }

    /** Returns the names of the policies that a route can choose among, by their ids. */
    public Map<UUID, String> policyNames(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.VIEWER, tenant);
        Map<UUID, String> names = new LinkedHashMap<>();
        policies.all(tenant)
                .forEach(policy -> names.put(policy.id(), policy.rule().name()));
        return names;
    }

    private AlarmRoute change(Actor actor, TenantId tenant, String action, Supplier<AlarmRoute> work) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        return basics.transactions().call(() -> {
            tenants.lock(tenant);
            Map<UUID, String> before = described(tenant);
            AlarmRoute route = work.get();
            stores.escalations().wake(tenant, basics.clock().instant());
            basics.audit()
                    .recordChange(
                            actor,
                            tenant,
                            action,
                            route.form().name(),
                            before.getOrDefault(route.id(), ""),
                            described(tenant).getOrDefault(route.id(), ""));
            return route;
        });
    }

    private Map<UUID, String> described(TenantId tenant) {
        Map<UUID, String> names = destinations.list(tenant).stream().collect(toMap(Destination::id, Destination::name));
        return stores.routes().list(tenant).stream()
                .collect(toMap(AlarmRoute::id, route -> route.form().inWords(names)));
    }

    private AlarmRoute save(TenantId tenant, AlarmRoute route) {
        stores.routes().save(tenant, route);
        return route;
    }

    /** A policy that the route had may be gone. It is let through, since dropping the last would widen the route. */
    private AlarmRoute.Form checked(TenantId tenant, AlarmRoute.Form given, Set<UUID> formerPolicies) {
        String name = Text.name("name", given.name());
        Set<UUID> known = policies.all(tenant).stream().map(Policy::id).collect(toSet());
        for (UUID policy : given.policies()) {
            if (!known.contains(policy) && !formerPolicies.contains(policy)) {
                throw Problem.invalid("policies", "There is no alarm policy " + policy + ".");
            }
        }
        checkSteps(tenant, given.steps());
        return new AlarmRoute.Form(name, given.minSeverity(), given.policies(), given.steps());
    }

    private void checkSteps(TenantId tenant, List<AlarmRoute.Step> steps) {
        if (steps.isEmpty() || steps.size() > MAX_STEPS) {
            throw Problem.invalid("steps", "Give 1 to " + MAX_STEPS + " steps.");
        }
        Map<UUID, Destination> known =
                destinations.list(tenant).stream().collect(toMap(Destination::id, Function.identity()));
        Set<UUID> used = new HashSet<>();
        for (int index = 0; index < steps.size(); index++) {
            AlarmRoute.Step step = steps.get(index);
            String path = "steps[" + index + "].";
            if (step.after().isNegative() || step.after().compareTo(LATEST_STEP) > 0) {
                throw Problem.invalid(
                        path + "afterSeconds", "Give a time from 0 to " + Words.duration(LATEST_STEP) + ".");
            }
            if (index > 0 && step.after().compareTo(steps.get(index - 1).after()) <= 0) {
                throw Problem.invalid(path + "afterSeconds", "Each step must come later than the one before.");
            }
            if (step.destinations().isEmpty()) {
                throw Problem.invalid(path + "destinations", "Choose at least one destination.");
            }
            step.destinations().forEach(id -> checkDestination(path + "destinations", id, known.get(id), used));
        }
    }

    private static void checkDestination(String field, UUID id, @Nullable Destination destination, Set<UUID> used) {
        if (destination == null) {
            throw Problem.invalid(field, "There is no destination " + id + ".");
        }
        if (destination.kind().takesReadings()) {
            throw Problem.invalid(field, Text.quoted(destination.name()) + " gets readings, not alarms.");
        }
        if (!used.add(id)) {
            throw Problem.invalid(
                    field,
                    Text.quoted(destination.name())
                            + " is in this route already. To tell it again, give the policy a repeat period.");
        }
    }
}
