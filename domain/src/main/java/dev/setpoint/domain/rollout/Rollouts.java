package dev.setpoint.domain.rollout;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Previews, starts and shows rollouts. */
public final class Rollouts {
    private static final Duration HORIZON = Duration.ofDays(5 * 365);

    private final Basics basics;
    private final RolloutStore store;
    private final FleetStore fleet;
    private final Drivers drivers;
    private final RolloutRunner runner;
    private final Previewer previewer;

    public Rollouts(
            Basics basics,
            RolloutStore store,
            FleetStore fleet,
            Drivers drivers,
            RolloutRunner runner,
            Previewer previewer) {
        this.basics = basics;
        this.store = store;
        this.fleet = fleet;
        this.drivers = drivers;
        this.runner = runner;
        this.previewer = previewer;
    }

    /** Says what a rollout would do if it started now, and changes nothing. */
    public Preview preview(Actor actor, TenantId tenant, RolloutRequest request) {
        return previewer.preview(draft(actor, tenant, request), request.devices());
    }

    /** Creates a rollout of overrides to the devices that match now. One that starts at once has begun on return. */
    public RolloutProgress start(Actor actor, TenantId tenant, RolloutRequest request) {
        Rollout rollout = draft(actor, tenant, request);
        drivers.confirmationFor(rollout.settings(), rollout.action())
                .filter(phrase ->
                        !phrase.equalsIgnoreCase(request.confirmation().strip()))
                .ifPresent(phrase -> {
                    throw Problem.invalid(
                            "confirm",
                            "This can lose data or strand a device. To go ahead, confirm with the words \"" + phrase
                                    + "\".");
                });
        basics.transactions().run(() -> {
            List<DeviceKey> targets = fleet.keys(tenant, request.devices());
            if (targets.isEmpty()) {
                throw Problem.invalid("selector", "No device matches, so there is nothing to change.");
            }
            store.add(rollout, targets);
            basics.audit()
                    .record(
                            actor,
                            tenant,
                            rollout.action() == null ? "rollout.create" : "action.create",
                            rollout.name(),
                            rollout.inWords(drivers) + " on " + Words.count(targets.size(), "device"));
            if (!rollout.startAt().isAfter(rollout.createdAt())) {
                runner.step(rollout);
            }
        });
        return get(actor, tenant, rollout.id());
    }

    /** Cancels a rollout that has not started. */
    public RolloutProgress cancel(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        basics.transactions().run(() -> {
            Rollout rollout = store.lock(tenant, id).orElseThrow(() -> notFound(id));
            if (rollout.state() != RolloutState.SCHEDULED) {
                throw Problem.conflict(
                        "Only a scheduled rollout can be cancelled, and this one is " + Codes.of(rollout.state())
                                + (rollout.action() == null ? ". To undo it, roll out the former values." : "."));
            }
            store.cancelWaiting(tenant, id);
            store.update(rollout.ended(RolloutState.CANCELLED, basics.clock().instant()));
            basics.audit().record(actor, tenant, "rollout.cancel", rollout.name(), rollout.inWords(drivers));
        });
        return get(actor, tenant, id);
    }

    public RolloutProgress get(Actor actor, TenantId tenant, UUID id) {
        return progress(readable(actor, tenant, id));
    }

    /** Lists the rollouts in any of these states, the newest first. */
    public Page<RolloutProgress> list(Actor actor, TenantId tenant, Set<RolloutState> states, Window window) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return store.list(tenant, states, window).map(this::progress);
    }

    public Page<Target> targets(Actor actor, TenantId tenant, UUID id, @Nullable Outcome outcome, Window window) {
        return store.targets(tenant, readable(actor, tenant, id).id(), outcome, window);
    }

    private Rollout draft(Actor actor, TenantId tenant, RolloutRequest request) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        List<String> models = fleet.models(tenant, request.devices());
        Action action = request.action() == null ? null : drivers.validate(models, request.action());
        Map<SettingKey, SettingValue> settings =
                action == null ? drivers.validate(models, request.settings()) : Map.of();
        if (fleet.count(tenant, request.devices()) > 1) {
            drivers.refuseIndividual(settings, "Set it on each device, and the limits on all of them.");
        }
        if (drivers.confirmationFor(settings, action).isPresent()) {
            basics.access().require(actor, Role.ADMIN, tenant);
        }
        String name = request.name().isBlank()
                ? Text.shortened(action == null ? drivers.describe(settings) : drivers.describe(action), Text.MAX_NAME)
                : Text.name("name", request.name());

        Instant now = basics.clock().instant();
        Instant startAt = Times.later(now, request.startAt()).truncatedTo(ChronoUnit.MILLIS);
        if (startAt.isAfter(now.plus(HORIZON))) {
            throw Problem.invalid("startAt", "Give a time within the next five years.");
        }
        return new Rollout(
                tenant,
                UUID.randomUUID(),
                name,
                settings,
                action,
                actor.name(),
                now,
                startAt,
                RolloutState.SCHEDULED,
                startAt,
                null);
    }

    private Rollout readable(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return store.find(tenant, id).orElseThrow(() -> notFound(id));
    }

    private RolloutProgress progress(Rollout rollout) {
        return new RolloutProgress(rollout, store.countByOutcome(rollout.tenant(), rollout.id()));
    }

    private static Problem notFound(UUID id) {
        return Problem.notFound("rollout " + id);
    }
}
