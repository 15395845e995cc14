package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Handover;
import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.command.Ticket;
import dev.setpoint.domain.command.Tracking;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.QueueAnswer;
import java.time.Duration;
import java.time.Instant;

/** Takes what the network server answered about the open command. */
final class QueueAnswers {
    static final String ACCEPTED = "Queued by the network server";

    private static final Duration AFTER_NOT_NOW = Duration.ofMinutes(15);

    private final Draft draft;
    private final Attempts attempts;
    private final Downlinks downlinks;

    QueueAnswers(Draft draft, Attempts attempts, Downlinks downlinks) {
        this.draft = draft;
        this.attempts = attempts;
        this.downlinks = downlinks;
    }

    /** Takes an answer, unless an event has moved the command on while the call was under way. */
    void take(Errand errand, QueueAnswer answer) {
        answer.namedTicket()
                .ifPresent(id ->
                        draft.change(twin -> twin.with(twin.outbox().remembering(new Ticket(id, errand.payload())))));
        draft.open()
                .filter(open -> open.status().isUnderWay() && open.reference().equals(errand.reference()))
                .ifPresent(open -> {
                    Handover handover = Attempts.handover(open);
                    Command command = open.with(handover.tracked(tracking -> answer.namedTicket()
                            .map(tracking::named)
                            .orElse(tracking)
                            .withoutEarly()));
                    if (command.ending() == CommandStatus.ANSWERED && !(answer instanceof QueueAnswer.Withdrawn)) {
                        // A question does no harm if it still arrives, so one try to withdraw it is enough.
                        draft.close(command, CommandStatus.ANSWERED);
                    } else if (errand.kind() != Errand.Kind.PUSH) {
                        looked(command, answer);
                    } else if (command.status() == CommandStatus.HANDING_OVER) {
                        pushed(command, answer);
                    }
                    handover.tracking().early().forEach(downlinks::applyTicketed);
                });
    }

    private void pushed(Command command, QueueAnswer answer) {
        if (answer instanceof QueueAnswer.Queued) {
            attempts.inQueue(command.noting(draft.now(), ACCEPTED));
        } else if (answer instanceof QueueAnswer.Untracked) {
            untracked(command);
        } else if (answer instanceof QueueAnswer.NoSession) {
            attempts.awaitJoin(command);
        } else if (answer instanceof QueueAnswer.Refused refused) {
            attempts.refused(command, refused.reason());
        } else if (answer instanceof QueueAnswer.NotNow || answer instanceof QueueAnswer.Unavailable) {
            attempts.notTaken(command, new Hold(Hold.Kind.SERVER, Text.note(reason(answer))), retryAt(answer));
        } else {
            // Pushing is not idempotent, so the queue is listed before another try.
            lookAgainLater(command, answer);
        }
    }

    private void looked(Command command, QueueAnswer answer) {
        if (answer instanceof QueueAnswer.Queued queued) {
            found(command, queued.first());
        } else if (answer instanceof QueueAnswer.Untracked) {
            untracked(command);
        } else if (answer instanceof QueueAnswer.Withdrawn) {
            withdrawn(command.noting(draft.now(), "Withdrawn from the network server's queue"));
        } else if (answer instanceof QueueAnswer.Transmitted) {
            awaitUplink(command, "Transmitted; waiting for the device's next uplink");
        } else if (answer instanceof QueueAnswer.Absent || answer instanceof QueueAnswer.NoSession) {
            absent(command);
        } else {
            lookAgainLater(command, answer);
        }
    }

    /** Some servers keep an item in the queue, and transmit it again, until they hear that it got through. */
    private void found(Command command, boolean first) {
        Handover handover = Attempts.handover(command)
                .tracked(tracking -> tracking.rejoined(false).showing(null));
        Command seen =
                command.with(first && handover.uplinks() > 0 ? handover.tracked(Tracking::passedOverAgain) : handover);
        attempts.inQueue(seen.noting(draft.now(), "Found in the network server's queue"));
    }

    private void untracked(Command command) {
        Command blind = command.with(Attempts.handover(command).tracked(Tracking::asBlind))
                .in(CommandStatus.WITH_SERVER);
        draft.put(
                blind.due(null).noting(draft.now(), "With the network server, which reports nothing about downlinks"));
    }

    private void withdrawn(Command command) {
        if (Attempts.handover(command).isUntouched()) {
            attempts.notTaken(command, null, draft.now());
        } else {
            attempts.unacknowledged(attempts.leftQueue(command, draft.now()), draft.now());
        }
    }

    /** Gone from the queue with no event seen is unknown, not delivered. */
    private void absent(Command command) {
        Handover handover = Attempts.handover(command);
        Instant leftQueueAt = handover.leftQueueAt();
        boolean repeatable = attempts.isSafeToRepeat(command);
        if (repeatable && command.status() == CommandStatus.HANDING_OVER && handover.uplinks() == 0) {
            attempts.notTaken(command.noting(draft.now(), "It had not reached the network server"), null, draft.now());
        } else if (repeatable && leftQueueAt == null && handover.tracking().rejoined()) {
            attempts.perhapsDelivered(command, draft.now());
            attempts.notTaken(
                    command.noting(draft.now(), "The device's join wiped the network server's queue"),
                    null,
                    draft.now());
            // It may have gone out just before, in a window whose events were lost.
            draft.changeAllowance(allowance -> allowance.spend(draft.now()));
        } else if (leftQueueAt != null && handover.isOverdue()) {
            attempts.unacknowledged(command.noting(draft.now(), "The network server reported no outcome"), leftQueueAt);
        } else {
            // One that awaits its ACK is not listed, and the device's next uplink settles it.
            awaitUplink(command, "No longer in the network server's queue; waiting for the device's next uplink");
        }
    }

    private void awaitUplink(Command command, String note) {
        Command left = attempts.leftQueue(command, draft.now());
        if (!new Chores(draft).doneIfShown(left)) {
            draft.put(left.due(null).noting(draft.now(), note));
        }
    }

    private void lookAgainLater(Command command, QueueAnswer answer) {
        draft.put(command.noting(draft.now(), reason(answer)).due(retryAt(answer)));
    }

    private Instant retryAt(QueueAnswer answer) {
        return draft.now().plus(answer instanceof QueueAnswer.Outage outage ? outage.pause() : AFTER_NOT_NOW);
    }

    private static String reason(QueueAnswer answer) {
        return answer instanceof QueueAnswer.Setback setback
                ? setback.reason()
                : "The network server's answer did not fit the call.";
    }
}
