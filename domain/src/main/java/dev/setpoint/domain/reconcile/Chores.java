package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.action.Tasks;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Handover;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.configuration.Identity;
import dev.setpoint.domain.configuration.VersionCheck;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.firmware.Firmware;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.BiPredicate;

/** Keeps a device's tasks: it takes up the device's own requests, and ends what cannot be done or is seen done. */
final class Chores {
    /** A device that keeps asking is not answered more often than this. */
    private static final Duration BETWEEN_REQUESTS = Duration.ofDays(1);

    private final Draft draft;

    Chores(Draft draft) {
        this.draft = draft;
    }

    void add(Task task) {
        draft.change(twin -> twin.with(twin.tasks().and(task)));
    }

    void requested(Action action) {
        Tasks tasks = draft.twin().tasks();
        Instant servedAt = tasks.servedAt();
        boolean recently = servedAt != null && draft.now().isBefore(servedAt.plus(BETWEEN_REQUESTS));
        if (!recently) {
            addOnce(action, Task.OURSELVES);
        }
    }

    void addOnce(Action action, String requestedBy) {
        if (draft.twin().tasks().open().stream()
                .noneMatch(task -> task.action().name().equals(action.name()))) {
            add(new Task(UUID.randomUUID(), null, action, requestedBy, draft.now(), null));
        }
    }

    void end(UUID task, Task.Ending ending, String reason) {
        draft.change(twin -> twin.with(twin.tasks().ending(task, ending, reason)));
    }

    /** Ends the tasks that the device cannot do. One whose bytes are out of our hands may yet be done, and waits. */
    void endImpossible() {
        boolean underWay = draft.open()
                .filter(open -> open.purpose() instanceof Purpose.Perform && open.status() != CommandStatus.QUEUED)
                .isPresent();
        Identity identity = draft.twin().identity();
        for (Task task : underWay ? List.<Task>of() : draft.twin().tasks().open()) {
            Encoding encoding = draft.planner().encode(task.action(), identity.firmware());
            boolean awaitsUpgrade = task.terms().metBy(identity.firmware()) != Firmware.Has.YES;
            if (draft.twin().upkeep().retired()) {
                end(task.id(), Task.Ending.CANCELLED, "The device was retired.");
            } else if (identity.otherModel() != null) {
                end(
                        task.id(),
                        Task.Ending.UNSUPPORTED,
                        identity.whyOtherModel(draft.driver().model()));
            } else if (!awaitsUpgrade && encoding instanceof Encoding.Unsupported unsupported) {
                end(task.id(), Task.Ending.UNSUPPORTED, unsupported.reason());
            } else if (!awaitsUpgrade
                    && encoding instanceof Encoding.NeedsVersion needs
                    && identity.check() == VersionCheck.UNANSWERED) {
                end(
                        task.id(),
                        Task.Ending.NEEDS_FIRMWARE,
                        needs.inWords() + " The device did not tell its version: declare it, and try again.");
            }
        }
    }

    /** Takes an uplink, which may be the answer that the open command asks for. */
    void heard(Decoded uplink, Instant at) {
        doneIf((command, perform) -> draft.driver().answers(perform.action(), uplink), at, "The device answered");
    }

    void restarted(Instant at) {
        doneIf(
                (command, perform) -> signOf(perform) == ActionSpec.Sign.RESTART
                        && !Attempts.handover(command).isUntouched(),
                at,
                "The device restarted");
    }

    ActionSpec.Sign signOf(Purpose.Perform perform) {
        return draft.driver()
                .action(perform.action().name())
                .map(ActionSpec::sign)
                .orElse(ActionSpec.Sign.NONE);
    }

    boolean isSafeToRepeat(Purpose purpose) {
        return !(purpose instanceof Purpose.Perform perform)
                || draft.driver()
                        .action(perform.action().name())
                        .filter(spec -> spec.risk() == ActionSpec.Risk.NONE)
                        .isPresent();
    }

    private void doneIf(BiPredicate<Command, Purpose.Perform> shown, Instant at, String how) {
        Command command = draft.open()
                .filter(open -> open.status() != CommandStatus.QUEUED)
                .orElse(null);
        if (command != null
                && command.purpose() instanceof Purpose.Perform perform
                && !at.isBefore(Attempts.handover(command).at().minus(Knowledge.CLOCK_SKEW))
                && shown.test(command, perform)) {
            Handover handover = Attempts.handover(command);
            if (handover.leftQueueAt() != null || command.status() == CommandStatus.AWAITING_ANSWER) {
                done(command, how, at);
            } else {
                // The device may have done it for another reason, so the server's queue is looked at first.
                Command marked = command.with(handover.tracked(tracking -> tracking.showing(how)));
                draft.put(
                        command.status() == CommandStatus.HANDING_OVER
                                        || handover.tracking().blind()
                                ? marked
                                : marked.due(draft.now()));
            }
        }
    }

    /** Ends a command that has left the queue, if the device had already shown its result. Returns whether it did. */
    boolean doneIfShown(Command command) {
        String sign = Attempts.handover(command).tracking().sign();
        if (sign != null) {
            done(command, sign, draft.now());
        }
        return sign != null;
    }

    void done(Command command, String how, Instant at) {
        if (command.purpose() instanceof Purpose.Perform perform) {
            end(perform.task(), Task.Ending.DONE, how + ".");
        }
        // Its ACK may yet be reported, and is no news then.
        draft.ignoreFurtherNews(command);
        draft.close(command.noting(at, how), CommandStatus.ANSWERED);
    }
}
