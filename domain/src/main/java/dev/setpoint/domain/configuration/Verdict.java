package dev.setpoint.domain.configuration;

import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.command.Outbox;
import dev.setpoint.domain.command.Purpose;

/** A cause, and the sentences that explain it to the operator. */
public record Verdict(Cause cause, String reason) {
    static Verdict of(Cause cause) {
        return new Verdict(cause, cause.label() + ".");
    }

    /** Says what something that is yet to be delivered is waiting for. */
    public static Verdict pending(Outbox outbox, Purpose purpose) {
        Command open = outbox.open();
        Hold hold = open == null ? null : open.hold();
        if (hold != null) {
            Cause cause =
                    switch (hold.kind()) {
                        case JOIN -> Cause.AWAITING_JOIN;
                        case CONNECTION -> Cause.AWAITING_CONNECTION;
                        case ALLOWANCE -> Cause.AWAITING_ALLOWANCE;
                        case PACE, SLOT -> Cause.AWAITING_AIRTIME;
                        case SERVER -> Cause.AWAITING_SERVER;
                    };
            return new Verdict(cause, hold.reason());
        }
        if (open != null && (!open.purpose().equals(purpose) || open.ending() != null)) {
            return of(Cause.AWAITING_TURN);
        }
        if (open != null && open.status() == CommandStatus.SENT) {
            return of(Cause.AWAITING_REPLY);
        }
        return of(
                open != null && open.status() == CommandStatus.WITH_SERVER
                        ? Cause.AWAITING_UPLINK
                        : Cause.AWAITING_SERVER);
    }
}
