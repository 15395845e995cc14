package dev.setpoint.domain.rollout;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.table.Cell;
import dev.setpoint.domain.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Previews, starts and shows rollouts. */
public final class Rollouts {
    public static final int MAX_TENANTS = 200;

    private final Basics basics;
    private final RolloutStore store;
    private final Drivers drivers;
    private final Drafts drafts;
    private final Launcher launcher;
    private final Previewer previewer;

    /** What came of a request in one of several tenants: a result, or else the reason for its refusal. */
    public record InTenant<T>(
            TenantId tenant, @Nullable T result, @Nullable String refusal) {}

    public Rollouts(
            Basics basics, RolloutStore store, Drivers drivers, Drafts drafts, Launcher launcher, Previewer previewer) {
        this.basics = basics;
        this.store = store;
        this.drivers = drivers;
        this.drafts = drafts;
        this.launcher = launcher;
        this.previewer = previewer;
    }

    /** Says what a rollout would do if it started now, and changes nothing. */
    public Preview preview(Actor actor, TenantId tenant, RolloutRequest request) {
        return previewer.preview(drafts.of(actor, tenant, request), request.audience());
    }

    /** Creates a rollout to the devices that match now. One that starts at once and needs no approval has begun on return. */
    public RolloutProgress start(Actor actor, TenantId tenant, RolloutRequest request) {
        Rollout draft = drafts.of(actor, tenant, request);
        drafts.requireConfirmation(draft.change(), request.confirmation());
        Rollout rollout = drafts.needsApproval(tenant)
                ? draft.on(draft.course().in(RolloutState.AWAITING_APPROVAL, "", draft.createdAt()))
                : draft;
        basics.transactions().run(() -> {
            int devices = launcher.launch(rollout, request.audience());
            if (devices == 0 && rollout.change().source().isEmpty()) {
                throw Problem.invalid("selector", "No device matches, so there is nothing to change.");
            }
            basics.audit()
                    .record(
                            actor,
                            tenant,
                            rollout.change() instanceof Change.Act ? "action.create" : "rollout.create",
                            rollout.name(),
                            rollout.inWords(drivers) + " on " + Words.count(devices, "device"));
        });
        return get(actor, tenant, rollout.id());
    }

    /** Starts a rollout of an alarm policy, and cancels those of it that have yet to start: they are of a past revision. */
    public RolloutProgress supplant(Actor actor, TenantId tenant, RolloutRequest request) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        return basics.transactions().call(() -> {
            request.change().source().ifPresent(source -> launcher.cancelUnstarted(tenant, source));
            return start(actor, tenant, request);
        });
    }

    public List<InTenant<Preview>> previewAcross(Actor actor, Set<TenantId> tenants, RolloutRequest request) {
        return across(actor, tenants, tenant -> preview(actor, tenant, request));
    }

    /** Starts a rollout in each of several tenants, with that tenant's zone and approval. One's refusal stops no other. */
    public List<InTenant<RolloutProgress>> startAcross(Actor actor, Set<TenantId> tenants, RolloutRequest request) {
        return across(actor, tenants, tenant -> start(actor, tenant, request));
    }

    public RolloutProgress get(Actor actor, TenantId tenant, UUID id) {
        return progress(readable(actor, tenant, id));
    }

    /** Lists the rollouts in any of these states, the newest first. */
    public Page<RolloutProgress> list(Actor actor, TenantId tenant, Set<RolloutState> states, Window window) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return store.list(tenant, states, window).map(this::progress);
    }

    public Page<Target> targets(Actor actor, TenantId tenant, UUID id, TargetQuery query, Window window) {
        return store.targets()
                .list(
                        tenant,
                        readable(actor, tenant, id).id(),
                        query,
                        basics.clock().instant(),
                        window);
    }

    /** Returns the devices' results, which are read as the table is written. */
    public Table result(Actor actor, TenantId tenant, UUID id, TargetQuery query) {
        Rollout rollout = readable(actor, tenant, id);
        return Table.<Target>of(
                        "rollout-" + rollout.id(),
                        Table.walked(last -> store.targets()
                                .listAfter(tenant, id, query, basics.clock().instant(), last.orElse(null))))
                .column("Device", target -> Cell.id(target.device().value()))
                .column("Name", target -> Cell.text(target.name()))
                .column("Model", target -> Cell.text(target.model()))
                .column("Firmware", target -> Cell.id(Objects.toString(target.firmware(), "")))
                .column("Wave", target -> Cell.number(target.wave() + 1))
                .column("Outcome", target -> Cell.text(target.outcome().label()))
                .column("Fell silent", target -> Cell.flag(target.fellSilent()))
                .column("Reason", target -> Cell.text(target.reason()))
                .build();
    }

    private <T> List<InTenant<T>> across(Actor actor, Set<TenantId> tenants, Function<TenantId, T> work) {
        basics.access().requirePlatform(actor);
        if (tenants.isEmpty() || tenants.size() > MAX_TENANTS) {
            throw Problem.invalid("tenants", "Give from 1 to " + MAX_TENANTS + " tenants.");
        }
        tenants.forEach(tenant -> basics.access().require(actor, Role.OPERATOR, tenant));
        List<InTenant<T>> results = new ArrayList<>();
        for (TenantId tenant : new TreeSet<>(tenants)) {
            try {
                results.add(new InTenant<>(tenant, work.apply(tenant), null));
            } catch (Problem refusal) {
                results.add(new InTenant<>(tenant, null, refusal.detail()));
            }
        }
        return results;
    }

    private Rollout readable(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return store.find(tenant, id).orElseThrow(() -> Problem.notFound("rollout " + id));
    }

    private RolloutProgress progress(Rollout rollout) {
        return RolloutProgress.of(rollout, store, basics.clock().instant());
    }
}
