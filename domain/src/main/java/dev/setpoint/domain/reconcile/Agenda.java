package dev.setpoint.domain.reconcile;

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
import dev.setpoint.domain.configuration.VersionCheck;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** Keeps the open command in step with what the device needs: it ends one that is obsolete, and opens the next. */
final class Agenda {
    private static final Duration LIFETIME = Duration.ofDays(3);
    /** A device that reports rarely still gets a few chances. */
    private static final int MIN_INTERVALS = 4;

    private final Draft draft;
    private final Attempts attempts;

    Agenda(Draft draft, Attempts attempts) {
        this.draft = draft;
        this.attempts = attempts;
    }

    void review() {
        draft.open().filter(open -> open.ending() == null).ifPresent(this::endIfOver);
        if (draft.open().isEmpty()) {
            draft.planner().needs().stream()
                    .findFirst()
                    .ifPresent(purpose -> draft.put(Command.queued(order(purpose))));
        }
    }

    private void endIfOver(Command command) {
        Order order = command.order();
        if (!isWanted(command)) {
            end(command, CommandStatus.CANCELLED, whyObsolete(command.purpose()));
        } else if (!draft.now().isBefore(order.expiresAt())) {
            String lifetime = Words.duration(Duration.between(order.createdAt(), order.expiresAt()));
            String hold = command.hold() == null ? "" : " " + command.hold().reason();
            attempts.abandon(
                    command.purpose(), "The command expired: it was not delivered in " + lifetime + "." + hold);
            end(command, CommandStatus.EXPIRED, "Expired");
        }
    }

    private boolean isWanted(Command command) {
        Planner planner = draft.planner();
        if (command.status().isUnderWay() && command.purpose() instanceof Purpose.Write write) {
            Identity identity = draft.twin().identity();
            return identity.otherModel() == null
                    && draft.twin().setting(write.key()).wants(write.value())
                    && planner.bytes(write, identity.trusted())
                            .equals(Optional.of(Attempts.handover(command).payload()));
        }
        int place = planner.needs().indexOf(command.purpose());
        // A question that is still in the outbox gives way to anything more urgent.
        boolean yields = command.status() == CommandStatus.QUEUED && !(command.purpose() instanceof Purpose.Write);
        return yields ? place == 0 : place >= 0;
    }

    private String whyObsolete(Purpose purpose) {
        if (!(purpose instanceof Purpose.Write write)) {
            return "No longer the next thing to ask";
        }
        TrackedSetting setting = draft.twin().setting(write.key());
        if (!setting.wants(write.value())) {
            return "Replaced by a newer value";
        }
        return setting.progress() == Progress.OWED
                ? "What is known of the device's firmware changed"
                : "The device has the value already";
    }

    /** A command that is out of our hands can still arrive, so it keeps the device's slot until it has settled. */
    private void end(Command command, CommandStatus status, String why) {
        Command noted = command.noting(draft.now(), why);
        if (!command.status().isUnderWay()) {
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
        Duration interval = draft.twin().interval(draft.driver().pace());
        Instant expiresAt = Times.later(now.plus(LIFETIME), now.plus(interval.multipliedBy(MIN_INTERVALS)));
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
        String why = purpose instanceof Purpose.ReadBack
                ? "Only the device's own word proves the setting"
                : draft.twin().identity().check() == VersionCheck.DUE
                        ? "The device may have been reset or upgraded"
                        : "The bytes of a desired setting depend on the version";
        return new Order(UUID.randomUUID(), purpose, "Setpoint", why, now, expiresAt);
    }
}
