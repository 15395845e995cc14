package dev.setpoint.domain.rollout;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.timing.Terms;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/** Moves rollouts on in short steps, each a transaction, so that a restart repeats and skips nothing. */
public final class RolloutRunner {
    private static final int ROLLOUTS_PER_ROUND = 20;
    /** Its devices are still followed after this, but the rollout no longer counts as under way. */
    private static final Duration PATIENCE = Duration.ofDays(7);

    private final Transactions transactions;
    private final RolloutStore store;
    private final Fieldwork fieldwork;
    private final Waves waves;
    private final Clock clock;

    public RolloutRunner(Transactions transactions, RolloutStore store, Fieldwork fieldwork, Waves waves, Clock clock) {
        this.transactions = transactions;
        this.store = store;
        this.fieldwork = fieldwork;
        this.waves = waves;
        this.clock = clock;
    }

    /** Takes one step of each rollout that is due. Returns whether there was one. */
    public boolean runDue() {
        return transactions.eachClaimed(
                store.due(clock.instant(), ROLLOUTS_PER_ROUND), due -> store.claim(due.tenant(), due.id()), rollout -> {
                    if (!store.targets().enrolSome(rollout.tenant(), rollout.id())) {
                        step(rollout);
                    }
                });
    }

    /** Takes one step of a locked rollout, and stores it, within the caller's transaction. */
    void step(Rollout rollout) {
        Instant now = clock.instant();
        Course next = next(rollout, now);
        store.update(rollout.on(store.targets().isEnrolling(rollout.tenant(), rollout.id()) ? next.due(now) : next));
    }

    /** Ends a rollout early. What it has not delivered is taken back by the steps that follow. */
    Course cutShort(Rollout rollout, RolloutState last, Outcome ofWaiting, String why) {
        store.targets()
                .closeWaiting(
                        rollout.tenant(), rollout.id(), ofWaiting, "The rollout ended before it reached this device.");
        return rollout.course().in(last, why, clock.instant()).sweeping(Sweep.Kind.RECALL);
    }

    private Course next(Rollout rollout, Instant now) {
        Course course = rollout.course();
        Sweep sweep = course.sweep();
        if (rollout.state().isUnderWay() && rollout.plan().hasExpired(now)) {
            return cutShort(
                    rollout,
                    RolloutState.COMPLETED,
                    Outcome.EXPIRED,
                    "It expired. What had not arrived by then was taken back.");
        }
        if (sweep != null) {
            return course.swept(fieldwork.sweep(rollout, sweep)).due(now);
        }
        return switch (rollout.state()) {
            case SCHEDULED ->
                now.isBefore(rollout.plan().startAt())
                        ? course.due(rollout.plan().startAt())
                        : run(start(rollout, now), now);
            case RUNNING -> run(rollout, now);
            case AWAITING_APPROVAL, PAUSED, HALTED -> course.due(rollout.plan().expiresAt());
            case COMPLETED, CANCELLED -> {
                Duration age = Duration.between(requireNonNull(course.finishedAt()), now);
                yield course.due(
                        fieldwork.followRecalls(rollout, age.compareTo(PATIENCE) < 0)
                                ? now.plus(untilNextLook(age))
                                : null);
            }
            case ROLLED_BACK -> course.due(null);
        };
    }

    private Rollout start(Rollout rollout, Instant now) {
        Instant start = Times.later(
                now,
                store.lastStart(rollout.tenant())
                        .map(last -> last.plusMillis(1))
                        .orElse(null));
        rollout.change()
                .source()
                .ifPresent(source -> store.ofSource(rollout.tenant(), source).stream()
                        .filter(earlier ->
                                earlier.hasStarted() && earlier.state().isUnderWay())
                        .forEach(earlier -> store.lock(earlier.tenant(), earlier.id())
                                .filter(locked -> locked.state().isUnderWay())
                                .ifPresent(locked -> takeOver(locked, rollout, now))));
        return stored(
                rollout.on(rollout.course().in(RolloutState.RUNNING, "", now).started(start)));
    }

    /** A device that this step reaches may be regrouped at once, and would go back to the revision that the store has in force. */
    private Rollout stored(Rollout rollout) {
        store.update(rollout);
        return rollout;
    }

    /** Two revisions of one profile must not spread at once. One that was stopped must not go on by this. */
    private void takeOver(Rollout earlier, Rollout later, Instant now) {
        String why = "The rollout \"" + later.name() + "\" took over.";
        if (earlier.state().isStopped()) {
            store.update(earlier.on(cutShort(earlier, RolloutState.CANCELLED, Outcome.SUPERSEDED, why)
                    .enforced(false)));
        } else {
            store.targets().closeWaiting(earlier.tenant(), earlier.id(), Outcome.SUPERSEDED, why);
            store.update(earlier.on(earlier.course().in(RolloutState.COMPLETED, why, now)));
        }
    }

    private Course run(Rollout before, Instant now) {
        boolean comesIntoForce = before.isInLastWave()
                && before.change().source().isPresent()
                && !before.course().inForce();
        Rollout rollout = comesIntoForce ? before.on(before.course().enforced(true)) : before;
        if (store.targets().isEnrolling(before.tenant(), before.id())) {
            return (before.waves() == 1 ? rollout : before).course();
        }
        if (comesIntoForce) {
            addLateMatches(stored(rollout));
            if (rollout.waves() > 1) {
                return rollout.course().sweeping(Sweep.Kind.REGROUP).due(now);
            }
        }
        if (fieldwork.reach(rollout)) {
            return rollout.course().due(now);
        }
        RolloutProgress progress = RolloutProgress.of(rollout, store, now);
        Staging staging = rollout.plan().staging();
        return staging == null ? completeIfDone(rollout, progress, now) : watch(rollout, staging, progress, now);
    }

    private Course watch(Rollout rollout, Staging staging, RolloutProgress progress, Instant now) {
        Stage stage = rollout.course().stage();
        stage = stage.forgiving(Math.min(stage.forgiven(), progress.failures()));
        WaveCheck check = new WaveCheck(staging, stage, progress.waves());
        stage = stage.passed(check.hasPassed() ? requireNonNullElse(stage.passedAt(), now) : null);
        Rollout watched = rollout.on(rollout.course().at(stage));

        Optional<String> reasonToHalt = check.reasonToHalt();
        if (reasonToHalt.isPresent()) {
            return watched.course()
                    .in(RolloutState.HALTED, reasonToHalt.get(), now)
                    .sweeping(Sweep.Kind.BRAKE);
        }
        if (watched.soakEnd().filter(end -> !now.isBefore(end)).isEmpty()) {
            return lookAgain(watched, now);
        }
        if (watched.isInLastWave()) {
            return completeIfDone(watched, progress, now);
        }
        return staging.byHand()
                ? lookAgain(watched, now)
                : watched.course().at(stage.next(now)).due(now);
    }

    private Course completeIfDone(Rollout rollout, RolloutProgress progress, Instant now) {
        if (progress.open() > 0 && isPatient(rollout, now)) {
            return lookAgain(rollout, now);
        }
        // A device that was registered just as the revision came into force was seen by neither side.
        return addLateMatches(rollout) > 0
                ? rollout.course().due(now)
                : rollout.course().in(RolloutState.COMPLETED, "", now).due(null);
    }

    /** An expiry must find it under way. Without one, it waits on for upgrades, and for windows of devices that are heard. */
    private boolean isPatient(Rollout rollout, Instant now) {
        if (rollout.plan().expiresAt() != null
                || now.isBefore(rollout.course().stage().since().plus(PATIENCE))) {
            return true;
        }
        return !rollout.plan().terms().equals(Terms.NONE)
                && store.targets().count(rollout.tenant(), rollout.id(), now).stream()
                        .anyMatch(count -> switch (count.outcome()) {
                            case AWAITING_UPGRADE -> true;
                            case HELD, SENDING -> !count.isSilent();
                            default -> false;
                        });
    }

    /** Adds the devices that have come to match, or to carry an earlier revision, since the rollout was created. */
    private int addLateMatches(Rollout rollout) {
        return rollout.change()
                .source()
                .map(source -> Stream.concat(
                                Stream.of(DeviceFilter.of(new Criterion.Carrying(source))),
                                rollout.change() instanceof Change.Apply apply
                                        ? Stream.of(apply.intent().selector().toFilter())
                                        : Stream.empty())
                        .toList())
                .map(audience -> store.targets()
                        .add(
                                rollout.tenant(),
                                rollout.id(),
                                rollout.waves() - 1,
                                waves.everyone(rollout.tenant(), audience)))
                .orElse(0);
    }

    private static Course lookAgain(Rollout rollout, Instant now) {
        Instant next =
                now.plus(untilNextLook(Duration.between(rollout.course().stage().since(), now)));
        return rollout.course().due(Times.earlier(next, rollout.plan().expiresAt()));
    }

    /** Someone watches a young rollout; an old one waits for stragglers. */
    private static Duration untilNextLook(Duration age) {
        return Duration.ofSeconds(Math.max(1, Math.min(60, age.toSeconds() / 100)));
    }
}
