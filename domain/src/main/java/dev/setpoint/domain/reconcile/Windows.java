package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Handover;
import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.command.Purpose;
import java.time.Duration;
import java.time.Instant;

/** Draws conclusions about the open command from the moments at which the device listened, or joined. */
final class Windows {
    /** The event that settles a downlink comes just before or after the uplink that decided it. */
    private static final Duration EVENT_GRACE = Duration.ofMinutes(1);

    /** A server wipes the queue just after it has reported the join. */
    private static final Duration JOIN_GRACE = Duration.ofSeconds(2);

    private final Draft draft;
    private final Knowledge knowledge;
    private final Attempts attempts;

    Windows(Draft draft, Knowledge knowledge, Attempts attempts) {
        this.draft = draft;
        this.knowledge = knowledge;
        this.attempts = attempts;
    }

    /** A device that is heard has a session, and its connection's allowance may have been raised meanwhile. */
    void deviceHeard() {
        draft.open()
                .filter(open -> open.hold() != null
                        && (open.hold().kind() == Hold.Kind.JOIN || open.hold().kind() == Hold.Kind.ALLOWANCE))
                .ifPresent(open -> draft.put(open.due(draft.now())));
    }

    void uplink(Instant at) {
        draft.open().filter(open -> open.status().isUnderWay()).ifPresent(open -> {
            Handover counted = Attempts.handover(open).afterUplink();
            if (counted.tracking().blind()) {
                if (at.isAfter(counted.at())) {
                    sentBlindly(
                            attempts.leftQueue(open, at).noting(at, "The device listened, so it has probably gone out"),
                            at);
                }
                return;
            }
            // What must not be repeated is looked for at once, in case the server would transmit it again.
            boolean look = counted.isOverdue()
                    || (counted.leftQueueAt() == null && at.isAfter(counted.at()) && !attempts.isSafeToRepeat(open));
            draft.put(
                    look && open.dueAt() == null
                            ? open.with(counted).due(draft.now().plus(EVENT_GRACE))
                            : open.with(counted));
        });
    }

    void joined() {
        draft.open()
                .filter(open -> open.status().isUnderWay()
                        && Attempts.handover(open).leftQueueAt() == null
                        && !Attempts.handover(open).tracking().blind())
                .ifPresent(open -> {
                    Command marked = open.with(Attempts.handover(open).tracked(tracking -> tracking.rejoined(true)));
                    draft.put(open.dueAt() == null ? marked.due(draft.now().plus(JOIN_GRACE)) : marked);
                });
    }

    private void sentBlindly(Command command, Instant uplinkAt) {
        // The uplink that opened the window does not reflect the command yet.
        Instant sentAt = uplinkAt.plusMillis(1);
        if (command.purpose() instanceof Purpose.Write write) {
            knowledge.sentBlindly(write.key(), write.value(), sentAt);
            draft.close(command, CommandStatus.UNREPORTED);
        } else {
            attempts.acknowledged(command, sentAt);
        }
    }
}
