package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Order;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.Identity;
import dev.setpoint.domain.configuration.Progress;
import dev.setpoint.domain.configuration.TrackedSetting;
import dev.setpoint.domain.driver.DialIn;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.domain.timing.Terms;
import dev.setpoint.domain.timing.WeeklyHours;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Keeps the open command in step with what the device needs: it ends one that is obsolete, and opens the next. */
final class Agenda {

    private static final Duration LIFETIME = Duration.ofDays(3);
    /** A vehicle may be parked for weeks, and a command that waits for it costs nothing. */
    private static final Duration LIFETIME_OF_DIAL_IN = Duration.ofDays(30);
    /** A device that reports rarely still gets a few chances. */
    private static final int MIN_INTERVALS = 4;

    private static final Purpose VERSION_REQUEST = new Purpose.VersionRequest();

    private final Draft draft;
    private final Attempts attempts;
    private final Chores chores;

    Agenda(Draft draft, Attempts attempts) {
        this.draft = draft;
        this.attempts = attempts;
        this.chores = new Chores(draft);
    }

    void review() {
        Repairs.startIfDrifted(draft);
        if (draft.driver().versionRequest().isEmpty() && draft.planner().needs().contains(VERSION_REQUEST)) {
            attempts.abandon(VERSION_REQUEST, "");
        }
        chores.endImpossible();
        draft.open().filter(open -> open.ending() == null).ifPresent(this::endIfOver);
        if (draft.open().isEmpty()) {
            chores.endImpossible();
            draft.planner().needs().stream().findFirst().ifPresent(this::open);
        }
    }

    /** Takes back an action's bytes, which another model may not have. Its task stays open, to be encoded again. */
    void recallAction() {
        draft.open()
                .filter(open -> open.ending() == null
                        && open.status().isUnderWay()
                        && open.purpose() instanceof Purpose.Perform)
                .ifPresent(open -> end(open, CommandStatus.CANCELLED, "The device's model was corrected"));
    }

    private void open(Purpose purpose) {
        Order order = order(purpose);
        Command queued = Command.queued(order);
        draft.put(
                dialsIn()
                        ? queued.waiting(
                                Conversation.OFFLINE, draft.twin().presence().line() == null ? null : draft.now())
                        : queued);
        // A task can have run out of time while it waited for its turn.
        if (!draft.now().isBefore(order.expiresAt())) {
            review();
        }
    }

    private void endIfOver(Command command) {
        if (!isWanted(command)) {
            end(command, CommandStatus.CANCELLED, whyObsolete(command.purpose()));
        } else if (!draft.now().isBefore(command.order().expiresAt())) {
            expire(command);
        }
    }

    private void expire(Command command) {
        WeeklyHours windows = draft.planner().termsOf(command.purpose()).windows();
        if (windows != null
                && !windows.contains(command.order().expiresAt())
                && command.status() != CommandStatus.AWAITING_ANSWER) {
            // Nothing failed: what it was for stays owed, for the next window.
            end(command, CommandStatus.CANCELLED, "The maintenance window closed");
            return;
        }
        boolean isAction = command.purpose() instanceof Purpose.Perform;
        if (isAction && command.status() == CommandStatus.AWAITING_ANSWER) {
            attempts.unanswered(command);
            return;
        }
        // An action that is under way can still be done, so its task ends only once it has settled.
        if (!isAction || !command.status().isUnderWay()) {
            String hold = command.hold() == null ? "" : " " + command.hold().reason();
            attempts.abandon(
                    command.purpose(),
                    "The command expired: it was not delivered in " + Words.duration(lifetime()) + "." + hold);
        }
        end(command, CommandStatus.EXPIRED, "Expired");
    }

    private boolean isWanted(Command command) {
        Planner planner = draft.planner();
        if (command.status().isUnderWay()
                && (planner.termsOf(command.purpose()).isBraked()
                        || draft.twin().upkeep().retired())) {
            return false;
        }
        if (command.status().isUnderWay() && command.purpose() instanceof Purpose.Write write) {
            Identity identity = draft.twin().identity();
            return identity.otherModel() == null
                    && draft.twin().setting(write.key()).wants(write.value())
                    && planner.bytes(write, identity.trusted())
                            .equals(Optional.of(Attempts.handover(command).payload()));
        }
        if (command.status() != CommandStatus.QUEUED && command.purpose() instanceof Purpose.Perform perform) {
            Identity identity = draft.twin().identity();
            return !command.status().isUnderWay()
                    || (identity.otherModel() == null
                            && planner.bytes(perform, identity.trusted()).isPresent());
        }
        List<Purpose> needs = planner.needs();
        int place = needs.indexOf(command.purpose());
        // In the outbox a question or a poll for a gap gives way to anything, and the rest to what frees the allowance.
        boolean yields = command.status() == CommandStatus.QUEUED
                ? command.purpose().isQuestion()
                        || planner.repairsGap(command.purpose())
                        || needs.stream().anyMatch(planner::relieves)
                // On a line it does so at any time, since its answer counts whenever it comes.
                : dialsIn()
                        && command.purpose().isQuestion()
                        && needs.stream()
                                .anyMatch(need ->
                                        !need.isQuestion() || command.purpose() instanceof Purpose.VersionRequest);
        return yields ? place == 0 : place >= 0;
    }

    private String whyObsolete(Purpose purpose) {
        Terms terms = draft.planner().termsOf(purpose);
        if (terms.isBraked()) {
            return terms.brake() == Terms.Brake.PAUSED ? "Its rollout was paused" : "Its rollout ended";
        }
        if (!(purpose instanceof Purpose.Write write)) {
            return "No longer the next thing to send";
        }
        TrackedSetting setting = draft.twin().setting(write.key());
        if (!setting.wants(write.value())) {
            return setting.desired().isPresent() ? "Replaced by a newer value" : "No longer desired";
        }
        if (setting.progress() == Progress.OWED && terms.windows() != null) {
            return "The device is no longer due to listen in the maintenance window";
        }
        return setting.progress() == Progress.OWED
                ? "What is known of the device changed"
                : "The device has the value already";
    }

    /** A command that is out of our hands can still arrive, so it keeps the device's slot until it has settled. */
    private void end(Command command, CommandStatus status, String why) {
        Command noted = command.noting(draft.now(), why);
        if (!command.status().isUnderWay() || (dialsIn() && command.purpose().isQuestion())) {
            draft.close(noted, status);
        } else {
            // While the push is under way its lease stands, and its answer makes the withdrawal due.
            draft.put(
                    command.status() == CommandStatus.WITH_SERVER
                            ? noted.endingAs(status).due(draft.now())
                            : noted.endingAs(status));
        }
    }

    private Order order(Purpose purpose) {
        Instant now = draft.now();
        Duration lifetime = lifetime();
        Instant expiresAt = Times.earlier(
                now.plus(lifetime),
                draft.planner().windowOf(purpose).map(Stretch::end).orElse(null));
        if (purpose instanceof Purpose.Perform perform) {
            Task task = draft.twin().tasks().find(perform.task()).orElseThrow();
            // A task that waited for its window or an upgrade has not used up its time.
            return new Order(
                    UUID.randomUUID(),
                    purpose,
                    task.requestedBy(),
                    why(task),
                    now,
                    task.terms().equals(Terms.NONE) ? task.since().plus(lifetime) : expiresAt);
        }

        if (purpose instanceof Purpose.Write write) {
            Desired desired = draft.twin().setting(write.key()).desired().orElseThrow();
            return new Order(
                    UUID.randomUUID(),
                    purpose,
                    desired.requestedBy(),
                    "The device is not known to hold the desired value",
                    now,
                    expiresAt);
        }
        String why =
                purpose instanceof Purpose.ReadBack ? "Only the device's own word proves the setting" : whyVersion();
        return new Order(UUID.randomUUID(), purpose, Task.OURSELVES, why, now, expiresAt);
    }

    private String whyVersion() {
        return switch (draft.twin().identity().check()) {
            case DUE -> "The device may have been reset or upgraded";
            case WANTED -> "A profile selects devices by their version";
            case WHEN_NEEDED, UNANSWERED ->
                dialsIn()
                        ? "The device has not told its version"
                        : "The bytes of a desired setting depend on the version";
        };
    }

    private static String why(Task task) {
        if (task.isGapRepair()) {
            return "Readings are missing";
        }
        if (!task.isUnbidden()) {
            return "An operator asked for it";
        }
        return task.action().equals(DialIn.CHANGE_PASSWORD)
                ? "The device is back to its factory password"
                : "The device asked for it";
    }

    private boolean dialsIn() {
        return draft.driver().dialIn().isPresent();
    }

    private Duration lifetime() {
        return Collections.max(List.of(
                dialsIn() ? LIFETIME_OF_DIAL_IN : LIFETIME,
                draft.twin().interval(draft.driver().pace()).multipliedBy(MIN_INTERVALS)));
    }
}
