package dev.setpoint.domain.reconcile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Handover;
import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.Suspicion;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.timing.Terms;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps of the open command between the outbox and the device. We own the retries, and they are few. */
final class Attempts {
    static final int MAX_FOR_A_WRITE = 5;
    static final int MAX_FOR_A_QUESTION = 3;
    /** A device answers within seconds, though a duty cycle can hold it back. */
    static final Duration ANSWER_TIME = Duration.ofMinutes(2);

    private final Draft draft;
    private final Knowledge knowledge;
    private final Chores chores;

    Attempts(Draft draft, Knowledge knowledge) {
        this.draft = draft;
        this.knowledge = knowledge;
        this.chores = new Chores(draft);
    }

    /** The command is in the server's queue. One that is stuck or no longer wanted is due to be withdrawn. */
    void inQueue(Command command) {
        Command queued =
                command.in(CommandStatus.WITH_SERVER).with(handover(command).seenInQueue());
        draft.put(queued.due(command.ending() == null && !isStuck(command) ? null : draft.now()));
    }

    /** Returns the command as one that has left the queue. It counts against the allowance from then on. */
    Command leftQueue(Command command, Instant at) {
        Handover handover = handover(command);
        if (handover.leftQueueAt() != null) {
            return command;
        }
        draft.changeAllowance(allowance -> allowance.refund(handover.at()).spend(at));
        return command.in(CommandStatus.WITH_SERVER)
                .with(handover.leftQueue(at))
                .due(null);
    }

    /** The server did not transmit the command, so it cost nothing and goes back to the outbox. */
    void notTaken(Command command, @Nullable Hold hold, @Nullable Instant retryAt) {
        refund(command);
        if (command.ending() != null) {
            draft.close(command, command.ending());
        } else {
            draft.put((hold == null ? command : command.noting(draft.now(), hold.reason())).waiting(hold, retryAt));
        }
    }

    void awaitJoin(Command command) {
        notTaken(command, new Hold(Hold.Kind.JOIN, Cause.AWAITING_JOIN.label() + "."), null);
    }

    void refused(Command command, String reason) {
        refund(command);
        giveUp(command.noting(draft.now(), "Refused: " + reason), "The network server refused the command: " + reason);
    }

    void acknowledged(Command command, Instant at) {
        if (command.purpose() instanceof Purpose.Write write) {
            knowledge.delivered(write.key(), write.value(), at, true);
            draft.close(command, CommandStatus.DELIVERED);
        } else if (command.ending() != null && command.purpose().isQuestion()) {
            draft.close(command, command.ending());
        } else {
            perhapsDelivered(command, at);
            if (!chores.doneIfShown(command)) {
                draft.put(command.in(CommandStatus.AWAITING_ANSWER)
                        .due(draft.now().plus(ANSWER_TIME)));
            }
        }
    }

    /** Tells whether it stays first in the queue while the device listens, so that it may be going out again and again. */
    boolean isStuck(Command command) {
        return handover(command).tracking().passedOver() >= (isSafeToRepeat(command) ? 2 : 1);
    }

    boolean isSafeToRepeat(Command command) {
        return chores.isSafeToRepeat(command.purpose());
    }

    /** The command was transmitted and no ACK was seen. The device may have got it all the same. */
    void unacknowledged(Command command, Instant at) {
        perhapsDelivered(command, at);
        if (command.purpose() instanceof Purpose.Perform perform && !isSafeToRepeat(command)) {
            chores.end(
                    perform.task(),
                    Task.Ending.UNCONFIRMED,
                    "No ACK came, so it may or may not have been done. It is not safe to repeat, and was not sent again.");
            draft.close(
                    command.noting(draft.now(), "Not sent again: it is not safe to repeat"), CommandStatus.UNANSWERED);
        } else {
            retryOrGiveUp(
                    command,
                    "The device acknowledged none of " + MAX_FOR_A_WRITE
                            + " transmissions. Check its coverage, then try again.");
        }
    }

    void perhapsDelivered(Command command, Instant at) {
        if (command.purpose() instanceof Purpose.Write write) {
            knowledge.perhapsDelivered(new Effect(write.key(), write.value()), at, true);
        } else if (command.purpose() instanceof Purpose.Perform) {
            draft.driver()
                    .interpret(handover(command).payload())
                    .forEach(effect -> knowledge.unsettled(effect.key(), at, Suspicion.ACTION));
        }
    }

    void retryOrGiveUp(Command command, String failure) {
        Command tried = command.afterFailedAttempt();
        int allowed = command.purpose().isQuestion() || command.status() == CommandStatus.AWAITING_ANSWER
                ? MAX_FOR_A_QUESTION
                : MAX_FOR_A_WRITE;
        if (command.ending() == null && tried.attempts() < allowed) {
            draft.put(tried.waiting(draft.driver().dialIn().isPresent() ? Conversation.OFFLINE : null, draft.now()));
        } else {
            giveUp(tried, failure);
        }
    }

    /** The device got a question and did not answer. Firmware that is known by hand may be too old to, so once is enough. */
    void unanswered(Command command) {
        Command noted = command.noting(draft.now(), "No answer came");
        if (command.purpose() instanceof Purpose.Perform perform && chores.signOf(perform) != ActionSpec.Sign.ANSWER) {
            chores.end(
                    perform.task(),
                    Task.Ending.UNCONFIRMED,
                    handover(command).tracking().blind()
                            ? Cause.SENT_BLINDLY.label() + "."
                            : "The device acknowledged the command, and has not shown the result.");
            draft.close(
                    command, handover(command).tracking().blind() ? CommandStatus.UNREPORTED : CommandStatus.DELIVERED);
        } else if (command.purpose() instanceof Purpose.VersionRequest
                && draft.twin().identity().firmware().isKnownByHand()) {
            giveUp(noted, "");
        } else {
            retryOrGiveUp(noted, "The device got the request, and did not answer. Its firmware may be too old to.");
        }
    }

    void answered(Purpose question, Instant at) {
        draft.open().filter(open -> open.purpose().equals(question)).ifPresent(open -> {
            Command noted = open.noting(at, "The device answered");
            if (open.status() == CommandStatus.WITH_SERVER && handover(open).isUntouched()) {
                // It spoke unasked, so the question is probably still in the server's queue.
                draft.put(noted.endingAs(CommandStatus.ANSWERED).due(draft.now()));
            } else {
                draft.close(open.status().isUnderWay() ? leftQueue(noted, at) : noted, CommandStatus.ANSWERED);
            }
        });
    }

    /** Records on the twin that a command's purpose was not reached, so that it is not planned again by itself. */
    void abandon(Purpose purpose, String failure) {
        if (purpose instanceof Purpose.Write write) {
            draft.change(write.key(), setting -> setting.isOwed() ? setting.failed(failure) : setting);
        } else if (purpose instanceof Purpose.ReadBack readBack) {
            askedWith(readBack)
                    .forEach(key -> draft.change(
                            key,
                            setting -> setting.evidenceForDesired().isProof()
                                    ? setting.doubted(draft.now(), Suspicion.NO_ANSWER)
                                            .readBackWanted(null)
                                    : setting.suspecting(Suspicion.NO_ANSWER).readBackWanted(null)));

        } else if (purpose instanceof Purpose.Perform perform) {
            chores.end(perform.task(), Task.Ending.FAILED, failure);
        } else {
            knowledge.versionUnanswered();
        }
    }

    /** Lists the settings that wait for the very same question. */
    private List<SettingKey> askedWith(Purpose.ReadBack readBack) {
        Planner planner = draft.planner();
        Firmware firmware = draft.twin().identity().trusted();
        Optional<Payload> question = planner.bytes(readBack, firmware);
        return Stream.concat(
                        Stream.of(readBack),
                        planner.needs().stream()
                                .filter(need -> planner.bytes(need, firmware).equals(question)))
                .filter(Purpose.ReadBack.class::isInstance)
                .map(need -> ((Purpose.ReadBack) need).key())
                .distinct()
                .toList();
    }

    static Handover handover(Command underWay) {
        return requireNonNull(underWay.handover(), "A command that is under way has a handover");
    }

    void refund(Command command) {
        Handover handover = command.handover();
        if (handover != null) {
            draft.changeAllowance(
                    allowance -> allowance.refund(requireNonNullElse(handover.leftQueueAt(), handover.at())));
        }
    }

    void giveUp(Command command, String failure) {
        if (command.ending() != null) {
            if (command.purpose() instanceof Purpose.Perform perform
                    && draft.planner().termsOf(perform).brake() == Terms.Brake.RECALLED) {
                chores.end(
                        perform.task(),
                        Task.Ending.UNCONFIRMED,
                        "It had left the network server's queue, and may have been done.");
            }
            draft.close(command, command.ending());
            return;
        }
        abandon(command.purpose(), failure);
        draft.close(
                command.noting(draft.now(), "Given up"),
                command.purpose().isQuestion() ? CommandStatus.UNANSWERED : CommandStatus.FAILED);
    }
}
