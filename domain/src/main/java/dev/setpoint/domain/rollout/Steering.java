package dev.setpoint.domain.rollout;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import java.time.Instant;
import java.util.UUID;
import java.util.function.BiPredicate;

/** Lets people approve, pause, resume, advance, retry, cancel and roll back rollouts. */
public final class Steering {
    private final Basics basics;
    private final RolloutStore store;
    private final Drafts drafts;
    private final Launcher launcher;
    private final RolloutRunner runner;
    private final BiPredicate<TenantId, UUID> sourceExists;

    /** @param sourceExists tells whether a tenant still has the profile or the alarm policy with an id */
    public Steering(
            Basics basics,
            RolloutStore store,
            Drafts drafts,
            Launcher launcher,
            RolloutRunner runner,
            BiPredicate<TenantId, UUID> sourceExists) {
        this.basics = basics;
        this.store = store;
        this.drafts = drafts;
        this.launcher = launcher;
        this.runner = runner;
        this.sourceExists = sourceExists;
    }

    /** Returns the rollout as it is afterwards; after {@link Control#ROLL_BACK}, the new one that does the undoing. */
    public RolloutProgress steer(Actor actor, TenantId tenant, UUID id, Control control) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        Instant now = basics.clock().instant();
        UUID shown = basics.transactions().call(() -> {
            Rollout rollout = store.lock(tenant, id).orElseThrow(() -> Problem.notFound("rollout " + id));
            RolloutProgress progress = RolloutProgress.of(rollout, store, now);
            control.objection(progress).ifPresent(objection -> {
                throw Problem.conflict(objection);
            });
            UUID next = carryOut(actor, progress, control, now);
            basics.audit()
                    .recordChange(
                            actor,
                            tenant,
                            "rollout." + Codes.of(control).replace('_', '-'),
                            rollout.name(),
                            standing(rollout),
                            standing(store.find(tenant, id).orElseThrow()));
            return next;
        });
        return RolloutProgress.of(store.find(tenant, shown).orElseThrow(), store, now);
    }

    private static String standing(Rollout rollout) {
        return rollout.state().label()
                + (rollout.waves() == 1
                        ? ""
                        : ", in wave " + (rollout.course().stage().wave() + 1));
    }

    private UUID carryOut(Actor actor, RolloutProgress progress, Control control, Instant now) {
        Rollout rollout = progress.rollout();
        String by = " by " + actor.name() + ".";
        return switch (control) {
            case APPROVE -> move(rollout, approved(actor, rollout, now));
            case PAUSE ->
                move(
                        rollout,
                        rollout.course()
                                .in(RolloutState.PAUSED, "Paused" + by, now)
                                .sweeping(Sweep.Kind.BRAKE));
            case RESUME -> move(rollout, resumed(progress, now).sweeping(Sweep.Kind.BRAKE));
            case ADVANCE -> move(rollout, advanced(progress, now));
            case RETRY -> move(rollout, retried(actor, progress, now));
            case CANCEL ->
                move(
                        rollout,
                        runner.cutShort(rollout, RolloutState.CANCELLED, Outcome.CANCELLED, "Cancelled" + by)
                                .enforced(false));
            case ROLL_BACK -> {
                refuseIfRevisedSince(rollout, "Roll that back first.");
                if (rollout.change() instanceof Change.Withdraw withdrawal
                        && !sourceExists.test(rollout.tenant(), withdrawal.of())) {
                    throw Problem.conflict("What it withdrew has been deleted.");
                }
                yield launcher.undo(actor.name(), rollout, "Rolled back" + by);
            }
        };
    }

    private UUID move(Rollout rollout, Course next) {
        // The step asks the store which revision is in force.
        store.update(rollout.on(next));
        runner.step(rollout.on(next));
        return rollout.id();
    }

    private Course approved(Actor actor, Rollout rollout, Instant now) {
        basics.access().require(actor, drafts.roleFor(rollout.change()), rollout.tenant());
        if (actor.name().equals(rollout.createdBy())) {
            throw Problem.of(Problem.Kind.FORBIDDEN, "You asked for this rollout, so someone else must approve it.");
        }
        return rollout.course().approved(actor.name()).in(RolloutState.SCHEDULED, "", now);
    }

    /** Whoever resumes a halted rollout has seen its failures, so only new ones halt it again. */
    private Course resumed(RolloutProgress progress, Instant now) {
        Rollout rollout = progress.rollout();
        Stage stage = rollout.course().stage();
        long seen = rollout.state() == RolloutState.HALTED ? progress.failures() : stage.forgiven();
        // These fell silent without the change, and will look as if it had silenced them once it is released again.
        long silentWhileHeld = store.targets().count(rollout.tenant(), rollout.id(), now).stream()
                .filter(count -> count.outcome() == Outcome.HELD && count.isSilent() && !count.wasSilent())
                .mapToLong(TargetStore.Count::devices)
                .sum();
        return rollout.course()
                .at(stage.resumed(now).forgiving(seen + silentWhileHeld))
                .in(RolloutState.RUNNING, "", now);
    }

    private Course advanced(RolloutProgress progress, Instant now) {
        Rollout rollout = progress.rollout();
        Stage stage = rollout.course().stage();
        if (store.targets().isEnrolling(rollout.tenant(), rollout.id())
                || !store.targets()
                        .waiting(rollout.tenant(), rollout.id(), stage.wave(), 1)
                        .isEmpty()) {
            throw Problem.conflict("The present wave is still being handed its change. Try again in a moment.");
        }
        return rollout.course()
                .at(stage.forgiving(progress.failures()).next(now))
                .due(now);
    }

    private Course retried(Actor actor, RolloutProgress progress, Instant now) {
        Rollout rollout = progress.rollout();
        basics.access().require(actor, drafts.roleFor(rollout.change()), rollout.tenant());
        if (rollout.plan().hasExpired(now)) {
            throw Problem.conflict("This rollout has expired. Start a new one.");
        }
        refuseIfRevisedSince(rollout, "Retry that one instead.");
        return resumed(progress, now).sweeping(Sweep.Kind.RETRY);
    }

    private void refuseIfRevisedSince(Rollout rollout, String remedy) {
        rollout.change().source().stream()
                .flatMap(source -> store.ofSource(rollout.tenant(), source).stream())
                .filter(other -> other.hasStarted()
                        && other.since().isAfter(rollout.since())
                        && other.state() != RolloutState.ROLLED_BACK)
                .findFirst()
                .ifPresent(later -> {
                    throw Problem.conflict("The rollout \"" + later.name() + "\" came after this one. " + remedy);
                });
    }
}
