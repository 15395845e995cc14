package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.command.Allowance;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Handover;
import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.command.TimelineEntry;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.Parcel;
import dev.setpoint.domain.timing.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides the next call to the network server for the open command. */
final class Errands {
    /** If no answer is recorded by then, the worker died, and the server's queue says what became of the call. */
    private static final Duration LEASE = Duration.ofMinutes(5);

    private final Draft draft;
    private final Attempts attempts;

    Errands(Draft draft, Attempts attempts) {
        this.draft = draft;
        this.attempts = attempts;
    }

    Optional<Errand> claim(@Nullable Integer dailyLimit, Pacer pacer, boolean addressable) {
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
        if (!addressable && command.status() != CommandStatus.QUEUED) {
            // It may be with the server, so it is not forgotten. The device's next uplink makes it due again.
            draft.put(command.due(null));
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
            return handOver(command, dailyLimit, pacer);
        }
        draft.put(command.due(draft.now().plus(LEASE)));
        boolean wanted = command.ending() == null && !attempts.isStuck(command);
        return Optional.of(new Errand(wanted ? Errand.Kind.FIND : Errand.Kind.WITHDRAW, parcel(command)));
    }

    private Optional<Errand> handOver(Command command, @Nullable Integer dailyLimit, Pacer pacer) {
        Instant now = draft.now();
        Payload payload = draft.planner()
                .bytes(command.purpose(), draft.twin().identity().trusted())
                .orElseThrow();
        boolean hasSlot = command.hold() != null && command.hold().kind() == Hold.Kind.SLOT;
        Optional<Pacer.Wait> wait = forWindow(command)
                .or(() -> forAllowance(command, dailyLimit))
                .or(() -> hasSlot
                        ? Optional.empty()
                        : pacer.admit(draft.twin().link().route(), payload));
        if (wait.isPresent()) {
            attempts.notTaken(command, wait.get().hold(), wait.get().until());
            return Optional.empty();
        }
        Command handed = command.handingOver(payload, now, now.plus(LEASE))
                .noting(new TimelineEntry(now, "Handing over, attempt " + (command.attempts() + 1), payload));
        draft.changeAllowance(allowance -> allowance.spend(now));
        draft.put(handed);
        if (handed.purpose() instanceof Purpose.Perform) {
            attempts.perhapsDelivered(handed, now);
        }
        return Optional.of(new Errand(Errand.Kind.PUSH, parcel(handed)));
    }

    /** An uplink out of turn would take a command that was handed over before its window. */
    private Optional<Pacer.Wait> forWindow(Command command) {
        return draft.planner()
                .windowOf(command.purpose())
                .map(Stretch::start)
                .filter(draft.now()::isBefore)
                .map(opens -> new Pacer.Wait(
                        new Hold(Hold.Kind.WINDOW, "Waiting for the maintenance window to open."), opens));
    }

    /** A routine re-check, and a poll for a gap, leave room for what cannot wait. */
    private @Nullable Integer limitFor(Command command, @Nullable Integer dailyLimit) {
        Planner planner = draft.planner();
        boolean routine = planner.isRecheck(command.purpose()) || planner.repairsGap(command.purpose());
        return routine ? Allowance.forRoutine(dailyLimit) : dailyLimit;
    }

    private Optional<Pacer.Wait> forAllowance(Command command, @Nullable Integer dailyLimit) {
        Instant slot = draft.twin().outbox().allowance().nextSlot(limitFor(command, dailyLimit), draft.now());
        if (!slot.isAfter(draft.now()) || draft.planner().relieves(command.purpose())) {
            return Optional.empty();
        }
        return Optional.of(new Pacer.Wait(
                new Hold(
                        Hold.Kind.ALLOWANCE,
                        "Waiting for the allowance: this connection lets a device have " + dailyLimit
                                + " in any 24 hours."
                                + (draft.twin().link().asksForAcks()
                                        ? " The ACKs of its confirmed uplinks count too."
                                        : "")),
                slot));
    }

    private static Parcel parcel(Command underWay) {
        Handover handover = Attempts.handover(underWay);
        return new Parcel(underWay.reference(), handover.tracking().ticket(), handover.payload(), handover.at());
    }
}
