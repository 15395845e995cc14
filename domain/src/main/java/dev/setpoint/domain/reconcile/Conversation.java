package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.command.TimelineEntry;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.Suspicion;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.LineEvent;
import dev.setpoint.domain.network.Parcel;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The exchange with a device that dials in: what it says, and the commands that go out while it is on the line. */
final class Conversation {
    static final Hold OFFLINE = new Hold(Hold.Kind.CONNECTION, Cause.AWAITING_CONNECTION.label() + ".");

    /** The line reports every outcome, so only a node that died leaves a command open for this long. */
    private static final Duration LEASE = Duration.ofMinutes(5);

    /** A line that is on no node that takes its command within this time is gone. */
    private static final Duration OTHER_NODES_TURN = Duration.ofMinutes(1);

    /** A device may take two and a half minutes to gather what it was asked for. */
    private static final Duration ANSWER_TIME = Duration.ofMinutes(3);

    private static final Duration AFTER_BUSY = Duration.ofMinutes(1);

    private final Draft draft;
    private final Knowledge knowledge;
    private final Attempts attempts;

    Conversation(Draft draft, Knowledge knowledge, Attempts attempts) {
        this.draft = draft;
        this.knowledge = knowledge;
        this.attempts = attempts;
    }

    void said(LineEvent.Said said, Decoded decoded) {
        Instant at = inTurn(said.at());
        if (said.first() || draft.twin().presence().line() == null) {
            moveTo(said.line(), at);
        }
        new Uplinks(draft, knowledge, attempts).take(decoded, at);
        Checks.startIfDue(draft, at);
        decoded.all(Finding.Marked.class)
                .forEach(
                        marked -> draft.change(twin -> twin.with(twin.presence().marking(marked.mark()))));
        draft.change(twin -> twin.with(twin.link().heardAt(at)));
    }

    void hungUp(LineEvent.HungUp hungUp) {
        if (hungUp.line().equals(draft.twin().presence().line())) {
            moveTo(null, inTurn(hungUp.at()));
        }
    }

    void replied(LineEvent.Replied replied) {
        Instant at = inTurn(replied.at());
        sent().filter(command -> command.reference().equals(replied.reference()))
                .ifPresent(command -> {
                    switch (replied.reply()) {
                        case ACCEPTED -> accepted(command.noting(at, "Acknowledged by the device"), at);
                        case ANSWERED -> answered(command, at);
                        case REFUSED -> attempts.giveUp(command.noting(at, replied.detail()), replied.detail());
                        case BUSY -> {
                            attempts.retryOrGiveUp(command.noting(at, replied.detail()), replied.detail());
                            draft.open()
                                    .ifPresent(again ->
                                            draft.put(again.due(draft.now().plus(AFTER_BUSY))));
                        }
                        case NONE -> unanswered(command, "No reply came", at);
                    }
                });
        if (replied.reply() != LineEvent.Reply.NONE) {
            draft.change(twin -> twin.with(twin.link().heardAt(at)));
        }
    }

    /** Does the work that is due, and returns the command to send, if the device's line is on this node. */
    Optional<Parcel> claim(Predicate<UUID> isOnThisNode) {
        Instant now = draft.now();
        Command command = draft.open().orElse(null);
        Instant dueAt = command == null ? null : command.dueAt();
        if (command == null || dueAt == null || dueAt.isAfter(now)) {
            return Optional.empty();
        }
        UUID line = draft.twin().presence().line();
        if (command.status() == CommandStatus.AWAITING_ANSWER) {
            attempts.unanswered(command);
        } else if (command.status() == CommandStatus.SENT) {
            unanswered(command, "No reply came", inTurn(now));
        } else if (line != null && isOnThisNode.test(line)) {
            return Optional.of(send(command));
        } else if (line == null || !now.isBefore(dueAt.plus(OTHER_NODES_TURN))) {
            moveTo(null, now);
        }
        return Optional.empty();
    }

    private Parcel send(Command command) {
        Instant now = draft.now();
        Payload payload = draft.planner()
                .bytes(command.purpose(), draft.twin().identity().trusted())
                .orElseThrow();
        Command handed = command.handingOver(payload, now, now.plus(LEASE));
        Command sent = handed.in(CommandStatus.SENT)
                .with(Attempts.handover(handed).leftQueue(now))
                .noting(new TimelineEntry(now, "Sent, attempt " + (command.attempts() + 1), payload));
        draft.put(sent);
        return new Parcel(sent.reference(), null, payload, now);
    }

    /** One command can carry several settings. */
    private void accepted(Command command, Instant at) {
        for (Effect effect : effectsOf(command)) {
            SettingValue value = effect.value();
            if (value == null) {
                knowledge.unsettled(effect.key(), at, Suspicion.ACTION);
            } else {
                knowledge.delivered(effect.key(), value, at, true);
            }
        }
        attempts.acknowledged(command, at);
        draft.open().ifPresent(waiting -> draft.put(waiting.due(draft.now().plus(ANSWER_TIME))));
    }

    /** A question that is still open after its answer has been read got none that could be understood. */
    private void answered(Command command, Instant at) {
        if (command.purpose() instanceof Purpose.Perform) {
            new Chores(draft).done(command, "The device showed that it did it", at);
        } else {
            attempts.unanswered(command);
        }
    }

    private void unanswered(Command command, String note, Instant at) {
        effectsOf(command).forEach(effect -> knowledge.perhapsDelivered(effect, at, true));
        attempts.retryOrGiveUp(
                command.noting(at, note),
                "The device replied to none of the attempts. Check its password and its coverage, then try again.");
    }

    private void moveTo(@Nullable UUID line, Instant at) {
        sent().ifPresent(command -> unanswered(command, "The connection ended before a reply came", at));
        draft.change(twin -> twin.with(twin.presence().on(line)));
        draft.open()
                .filter(command -> command.status() == CommandStatus.QUEUED)
                .ifPresent(command -> draft.put(command.waiting(OFFLINE, line == null ? null : draft.now())));
    }

    private List<Effect> effectsOf(Command command) {
        return draft.driver().interpret(Attempts.handover(command).payload());
    }

    private Optional<Command> sent() {
        return draft.open().filter(command -> command.status() == CommandStatus.SENT);
    }

    /** An answer and the ACK after it can arrive within one millisecond, and evidence is ordered by its time. */
    private Instant inTurn(Instant at) {
        return Times.later(
                at,
                draft.twin().link().lastSeen().map(last -> last.plusMillis(1)).orElse(null));
    }
}
