package dev.setpoint.domain.configuration;

import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.command.Outbox;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.timing.Terms;
import java.util.Optional;

/** A cause, and the sentences that explain it to the operator. */
public record Verdict(Cause cause, String reason) {
    static Verdict of(Cause cause) {
        return new Verdict(cause, cause.label() + ".");
    }

    /** Says which of its terms keeps something from being sent, if one does. */
    public static Optional<Verdict> heldBy(Terms terms, Twin twin, Purpose purpose) {
        Optional<Command> own = Optional.ofNullable(twin.outbox().open())
                .filter(command -> command.purpose().equals(purpose));
        if (terms.brake() == Terms.Brake.PAUSED
                && own.filter(command -> command.status().isUnderWay()).isPresent()) {
            return Optional.of(new Verdict(
                    Cause.AWAITING_UPLINK,
                    "Its rollout is paused, but the command has not been withdrawn, and may arrive all the same."));
        }
        if (terms.isBraked()) {
            return Optional.of(of(terms.brake() == Terms.Brake.PAUSED ? Cause.PAUSED : Cause.RECALLING));
        }
        Firmware firmware = twin.identity().firmware();
        Firmware.Has met = terms.metBy(firmware);
        if (met != Firmware.Has.YES) {
            String need = "It goes out once the device runs firmware " + terms.minFirmware()
                    + " or later; its version is " + firmware.inWords() + ".";
            return Optional.of(
                    met == Firmware.Has.PERHAPS && twin.identity().check() != VersionCheck.UNANSWERED
                            ? new Verdict(Cause.ASKING_VERSION, need + " It is asked first.")
                            : new Verdict(Cause.AWAITING_UPGRADE, need));
        }
        return Optional.ofNullable(terms.windows())
                .filter(windows -> own.isEmpty())
                .map(windows -> new Verdict(
                        Cause.AWAITING_WINDOW,
                        "Waiting for the device to be due to listen in a maintenance window: " + windows.inWords()
                                + "."));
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
                        case WINDOW -> Cause.AWAITING_WINDOW;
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
