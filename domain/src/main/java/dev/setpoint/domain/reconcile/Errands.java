package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Handover;
import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.command.TimelineEntry;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.QueueAnswer;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides the next call to the network server for the open command, and takes its answer. */
final class Errands {
    static final String ACCEPTED = "Queued by the network server";

    /** If no answer is recorded by then, the worker died, and the server's queue says what became of the call. */
    private static final Duration LEASE = Duration.ofMinutes(5);

    private static final Duration AFTER_TIMEOUT = Duration.ofSeconds(15);
    private static final Duration AFTER_NOT_NOW = Duration.ofMinutes(15);

    private final Draft draft;
    private final Attempts attempts;

    Errands(Draft draft, Attempts attempts) {
        this.draft = draft;
        this.attempts = attempts;
    }

    Optional<Errand> claim(@Nullable Integer dailyLimit, boolean addressable) {
        Command command = draft.open()
                .filter(open -> open.dueAt() != null && !open.dueAt().isAfter(draft.now()))
                .orElse(null);
        if (command == null) {
            return Optional.empty();
        }
        if (command.status() == CommandStatus.AWAITING_ANSWER) {
            attempts.unanswered(command);
            return Optional.empty();
        }
        if (!addressable) {
            attempts.notTaken(
                    command,
                    new Hold(
                            Hold.Kind.JOIN,
                            "Waiting for the device's first event, which tells its id on the network server."),
                    null);
            return Optional.empty();
        }
        if (command.status() == CommandStatus.QUEUED) {
            return handOver(command, dailyLimit);
        }
        draft.put(command.due(draft.now().plus(LEASE)));
        Errand.Kind kind = command.ending() == null ? Errand.Kind.FIND : Errand.Kind.WITHDRAW;
        return Optional.of(
                new Errand(kind, command.reference(), Attempts.handover(command).payload()));
    }

    /** Takes an answer, unless an event has moved the command on while the call was under way. */
    void answered(Errand errand, QueueAnswer answer) {
        draft.open()
                .filter(open -> open.status().isUnderWay() && open.reference().equals(errand.reference()))
                .ifPresent(open -> {
                    if (open.ending() == CommandStatus.ANSWERED && !(answer instanceof QueueAnswer.Withdrawn)) {
                        // A question does no harm if it still arrives, so one try to withdraw it is enough.
                        draft.close(open, CommandStatus.ANSWERED);
                    } else if (errand.kind() != Errand.Kind.PUSH) {
                        looked(open, answer);
                    } else if (open.status() == CommandStatus.HANDING_OVER) {
                        pushed(open, answer);
                    }
                });
    }

    private Optional<Errand> handOver(Command command, @Nullable Integer dailyLimit) {
        Instant now = draft.now();
        Instant slot = draft.planner().relieves(command.purpose())
                ? now
                : draft.twin().outbox().allowance().nextSlot(dailyLimit, now);
        if (slot.isAfter(now)) {
            attempts.notTaken(
                    command,
                    new Hold(
                            Hold.Kind.ALLOWANCE,
                            "Waiting for the allowance: this connection lets a device have " + dailyLimit
                                    + " in any 24 hours."
                                    + (draft.twin().link().asksForAcks()
                                            ? " The ACKs of its confirmed uplinks count too."
                                            : "")),
                    slot);
            return Optional.empty();
        }
        Payload payload = draft.planner()
                .bytes(command.purpose(), draft.twin().identity().trusted())
                .orElseThrow();
        Command handed = command.handingOver(payload, now, now.plus(LEASE))
                .noting(new TimelineEntry(now, "Handing over, attempt " + (command.attempts() + 1), payload));
        draft.changeAllowance(allowance -> allowance.spend(now));
        draft.put(handed);
        if (handed.purpose() instanceof Purpose.Perform) {
            attempts.perhapsDelivered(handed, now);
        }
        return Optional.of(new Errand(Errand.Kind.PUSH, handed.reference(), payload));
    }

    private void pushed(Command command, QueueAnswer answer) {
        if (answer instanceof QueueAnswer.Queued) {
            attempts.inQueue(command.noting(draft.now(), ACCEPTED));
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
        if (answer instanceof QueueAnswer.Queued) {
            attempts.inQueue(command.noting(draft.now(), "Found in the network server's queue"));
        } else if (answer instanceof QueueAnswer.Withdrawn) {
            attempts.notTaken(
                    command.noting(draft.now(), "Withdrawn from the network server's queue"), null, draft.now());
        } else if (answer instanceof QueueAnswer.Absent || answer instanceof QueueAnswer.NoSession) {
            absent(command);
        } else {
            lookAgainLater(command, answer);
        }
    }

    /** Gone from the queue with no event seen is unknown, not delivered. */
    private void absent(Command command) {
        Handover handover = Attempts.handover(command);
        Instant leftQueueAt = handover.leftQueueAt();
        if (command.status() == CommandStatus.HANDING_OVER
                && handover.uplinks() == 0
                && attempts.isSafeToRepeat(command)) {
            attempts.notTaken(command.noting(draft.now(), "It had not reached the network server"), null, draft.now());
        } else if (leftQueueAt != null && handover.isOverdue()) {
            attempts.unacknowledged(command.noting(draft.now(), "The network server reported no outcome"), leftQueueAt);
        } else {
            // One that awaits its ACK is not listed, and the device's next uplink settles it.
            draft.put(attempts.leftQueue(command, draft.now())
                    .due(null)
                    .noting(
                            draft.now(),
                            "No longer in the network server's queue; waiting for the device's next uplink"));
        }
    }

    private void lookAgainLater(Command command, QueueAnswer answer) {
        draft.put(command.noting(draft.now(), reason(answer)).due(retryAt(answer)));
    }

    private Instant retryAt(QueueAnswer answer) {
        if (answer instanceof QueueAnswer.Unavailable unavailable) {
            return draft.now().plus(unavailable.pause());
        }
        return draft.now().plus(answer instanceof QueueAnswer.Uncertain ? AFTER_TIMEOUT : AFTER_NOT_NOW);
    }

    private static String reason(QueueAnswer answer) {
        return answer instanceof QueueAnswer.Setback setback
                ? setback.reason()
                : "The network server's answer did not fit the call.";
    }
}
