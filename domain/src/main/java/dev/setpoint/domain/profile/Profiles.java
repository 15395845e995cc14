package dev.setpoint.domain.profile;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Intent;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.RolloutStore;
import dev.setpoint.domain.tenant.TenantStore;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Creates, revises and shows profiles. Nothing here moves a device: that takes a rollout. */
public final class Profiles {
    private final Basics basics;
    private final ProfileStore store;
    private final TenantStore tenants;
    private final RolloutStore rollouts;
    private final FleetStore fleet;
    private final ProfileRules rules;

    /**
     * A profile as it stands.
     *
     * @param appliesTo its newest selector in words
     * @param inForce the revision that devices get when they come to match; null if none has been rolled out in full
     * @param underWay a rollout of it that is not over
     * @param matching how many devices its newest selector matches
     * @param carrying how many have values from any of its revisions
     */
    public record Summary(
            Revision newest,
            String appliesTo,
            @Nullable Integer inForce,
            @Nullable Rollout underWay,
            long matching,
            long carrying) {}

    /** A revision, and how it differs from the one before. */
    public record Step(Revision revision, List<Difference> differences) {}

    public Profiles(
            Basics basics,
            ProfileStore store,
            TenantStore tenants,
            RolloutStore rollouts,
            FleetStore fleet,
            ProfileRules rules) {
        this.basics = basics;
        this.store = store;
        this.tenants = tenants;
        this.rollouts = rollouts;
        this.fleet = fleet;
        this.rules = rules;
    }

    public Summary create(Actor actor, TenantId tenant, Definition given, String comment) {
        return save(actor, tenant, UUID.randomUUID(), given, comment, () -> null);
    }

    /**
     * Adds a revision, unless it would equal the newest.
     *
     * @param basedOn the revision that was edited, to refuse the change if someone has made another since
     */
    public Summary revise(
            Actor actor, TenantId tenant, UUID id, Definition given, String comment, @Nullable Integer basedOn) {
        return save(actor, tenant, id, given, comment, () -> {
            Revision newest = revisions(tenant, id).get(0);
            if (basedOn != null && basedOn != newest.number()) {
                throw Problem.conflict(newest.author() + " has saved revision " + newest.number()
                        + " meanwhile. Look at it, and make your change again.");
            }
            return newest;
        });
    }

    /** Deletes a profile that no device has or is to get. */
    public void delete(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        basics.transactions().run(() -> {
            tenants.lock(tenant);
            Summary profile = get(actor, tenant, id);
            if (profile.underWay() != null) {
                throw Problem.conflict(
                        "The rollout \"" + profile.underWay().name() + "\" is not over. Let it finish, or cancel it.");
            }
            if (profile.inForce() != null || profile.carrying() > 0) {
                throw Problem.conflict(
                        "This profile is in force, or devices still have its values. Withdraw it first.");
            }
            store.remove(tenant, id);
            rollouts.ofSource(tenant, id)
                    .forEach(rollout -> rollouts.lock(tenant, rollout.id())
                            .map(Rollout::outOfForce)
                            .ifPresent(rollouts::update));
            basics.audit()
                    .recordChange(
                            actor,
                            tenant,
                            "profile.delete",
                            profile.newest().definition().name(),
                            Difference.oneSide(
                                    rules.differences(
                                            tenant, null, profile.newest().definition()),
                                    Difference::after),
                            "");
        });
    }

    /** Lists by name. */
    public List<Summary> list(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return summarise(
                tenant,
                store.newest(tenant).stream()
                        .sorted(Comparator.comparing(
                                revision -> revision.definition().name(), String.CASE_INSENSITIVE_ORDER))
                        .toList());
    }

    public Summary get(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return summarise(tenant, revisions(tenant, id).subList(0, 1)).get(0);
    }

    /** Lists the newest first. */
    public List<Step> history(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.VIEWER, tenant);
        List<Revision> all = revisions(tenant, id);
        return IntStream.range(0, all.size())
                .mapToObj(index -> new Step(
                        all.get(index),
                        rules.differences(
                                tenant,
                                index + 1 < all.size() ? all.get(index + 1).definition() : null,
                                all.get(index).definition())))
                .toList();
    }

    /** Returns the request that rolls a revision out, to be planned, previewed and started. Given none, it is the newest. */
    public RolloutRequest rolloutOf(Actor actor, TenantId tenant, UUID id, @Nullable Integer number) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        Revision revision = revisions(tenant, id).stream()
                .filter(candidate -> number == null || candidate.number() == number)
                .findFirst()
                .orElseThrow(() -> Problem.notFound("revision " + number + " of this profile"));
        // Devices have what was rolled out, which need not be what the other profiles say by now.
        Stream.concat(rollouts.inForce(tenant).stream(), underWay(tenant).stream())
                .flatMap(rollout -> intentOf(rollout).stream())
                .filter(other -> other.layer() == Desired.Layer.PROFILE
                        && !other.origin().source().equals(id))
                .forEach(other -> rules.refuseClash(
                        revision.definition(),
                        Definition.of(other),
                        " (as rolled out in revision " + other.origin().revision() + ")"));
        return new RolloutRequest(
                "", revision.definition().selector().toFilter(), new Change.Apply(revision.toIntent()));
    }

    /** Returns the request that takes a profile off all of its devices. */
    public RolloutRequest withdrawalOf(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        return new RolloutRequest(
                "",
                DeviceFilter.of(new Criterion.Carrying(id)),
                new Change.Withdraw(
                        id, revisions(tenant, id).get(0).definition().name()));
    }

    /** Stores a checked definition as the next revision, under the tenant's lock. */
    Revision add(
            Actor actor, TenantId tenant, UUID id, @Nullable Revision former, Definition definition, String comment) {
        Revision revision = new Revision(
                id,
                former == null ? 1 : former.number() + 1,
                definition,
                actor.name(),
                basics.clock().instant(),
                comment.isBlank() ? "" : Text.line("comment", comment, Text.MAX_NOTE));
        store.add(tenant, revision);
        List<Difference> differences =
                rules.differences(tenant, former == null ? null : former.definition(), definition);
        basics.audit()
                .recordChange(
                        actor,
                        tenant,
                        former == null ? "profile.create" : "profile.revise",
                        definition.name(),
                        Difference.oneSide(differences, Difference::before),
                        Difference.oneSide(differences, Difference::after));
        return revision;
    }

    private Summary save(
            Actor actor,
            TenantId tenant,
            UUID id,
            Definition given,
            String comment,
            Supplier<@Nullable Revision> newest) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        Definition definition = rules.checked(tenant, given);
        basics.transactions().run(() -> {
            tenants.lock(tenant);
            Revision former = newest.get();
            if (former == null || !former.definition().equals(definition)) {
                rules.requireRoom(
                        definition,
                        store.newest(tenant).stream()
                                .filter(other -> !other.profile().equals(id))
                                .map(Revision::definition)
                                .toList());
                add(actor, tenant, id, former, definition, comment);
            }
        });
        return get(actor, tenant, id);
    }

    private List<Summary> summarise(TenantId tenant, List<Revision> profiles) {
        Map<UUID, String> connections = rules.connectionNames(tenant);
        List<Desired.Origin> inForce = rollouts.inForce(tenant).stream()
                .flatMap(rollout -> intentOf(rollout).stream())
                .map(Intent::origin)
                .toList();
        List<Rollout> underWay = underWay(tenant);
        return profiles.stream()
                .map(newest -> {
                    Selector selector = newest.definition().selector();
                    return new Summary(
                            newest,
                            selector.inWords(connections),
                            inForce.stream()
                                    .filter(origin -> origin.source().equals(newest.profile()))
                                    .map(Desired.Origin::revision)
                                    .findFirst()
                                    .orElse(null),
                            underWay.stream()
                                    .filter(rollout -> rollout.change().source().equals(Optional.of(newest.profile())))
                                    .findFirst()
                                    .orElse(null),
                            fleet.count(tenant, selector.toFilter()),
                            fleet.count(tenant, DeviceFilter.of(new Criterion.Carrying(newest.profile()))));
                })
                .toList();
    }

    private List<Rollout> underWay(TenantId tenant) {
        return rollouts.list(tenant, RolloutState.UNDER_WAY, Window.first(Window.MAX_LIMIT))
                .items();
    }

    private static Optional<Intent> intentOf(Rollout rollout) {
        return rollout.change() instanceof Change.Apply apply ? Optional.of(apply.intent()) : Optional.empty();
    }

    private List<Revision> revisions(TenantId tenant, UUID id) {
        List<Revision> revisions = store.revisions(tenant, id);
        if (revisions.isEmpty()) {
            throw Problem.notFound("profile " + id);
        }
        return revisions;
    }
}
