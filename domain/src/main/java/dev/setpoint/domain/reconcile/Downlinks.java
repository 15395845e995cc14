package dev.setpoint.domain.reconcile;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Handover;
import dev.setpoint.domain.command.Ticket;
import dev.setpoint.domain.command.Tracking;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.configuration.Link;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Applies the network server's news of downlinks: the open command's, earlier ones', and other software's. */
final class Downlinks {
    /** An ACK rides on an uplink that already reflects the command, and is reported within this time of it. */
    private static final Duration ACK_LAG = Duration.ofSeconds(2);

    private final Draft draft;
    private final Knowledge knowledge;
    private final Attempts attempts;

    Downlinks(Draft draft, Knowledge knowledge, Attempts attempts) {
        this.draft = draft;
        this.knowledge = knowledge;
        this.attempts = attempts;
    }

    /** What an event says, whichever way its server names downlinks. */
    private record News(
            Instant at,
            @Nullable String reference,
            @Nullable Payload payload,
            NetworkEvent.Fate fate,
            String detail) {}

    void apply(NetworkEvent.DownlinkNews news) {
        apply(new News(news.at(), news.reference(), news.payload(), news.fate(), news.detail()));
    }

    /** An unknown ticket may be the open command's, if the answer to its push has not been seen yet. It is kept until then. */
    void applyTicketed(Tracking.Early news) {
        Optional<Command> open = draft.open().filter(command -> command.status() != CommandStatus.QUEUED);
        Optional<Command> own = open.filter(command ->
                news.ticket().equals(Attempts.handover(command).tracking().ticket()));
        Optional<Ticket> known = draft.twin().outbox().tickets().stream()
                .filter(ticket -> ticket.id().equals(news.ticket()))
                .findFirst();
        Optional<Command> unnamed = open.filter(command -> command.status() == CommandStatus.HANDING_OVER
                && Attempts.handover(command).tracking().hasRoomForEarly());
        if (known.isEmpty() && unnamed.isPresent()) {
            draft.put(unnamed.get().with(Attempts.handover(unnamed.get()).tracked(tracking -> tracking.keeping(news))));
        } else if (!draft.twin().outbox().acknowledged().contains(news.ticket())) {
            apply(new News(
                    own.map(command -> notBeforeItsWindow(news, command)).orElse(news.at()),
                    own.map(Command::reference).or(() -> known.map(Ticket::id)).orElse(null),
                    known.map(Ticket::payload).orElse(null),
                    news.fate(),
                    news.detail()));
        }
    }

    /** ChirpStack dates an ACK by the gateway's clock. Dated too early, it would lose to proof of the value that it replaced. */
    private Instant notBeforeItsWindow(Tracking.Early news, Command command) {
        Instant leftQueueAt = Attempts.handover(command).leftQueueAt();
        Link.LastUplink last = draft.twin().link().lastUplink();
        Instant window = leftQueueAt != null ? leftQueueAt : last == null ? null : last.at();
        return window != null
                        && news.fate() != NetworkEvent.Fate.SENT
                        && news.at().isBefore(window)
                ? window.plus(ACK_LAG).plusMillis(1)
                : news.at();
    }

    private void apply(News news) {
        String reference = news.reference();
        if (reference != null && draft.twin().outbox().acknowledged().contains(reference)) {
            return;
        }
        Optional<Command> own = draft.open()
                .filter(open -> open.status().isUnderWay() && open.reference().equals(reference));
        if (reference != null && news.fate() == NetworkEvent.Fate.ACKNOWLEDGED) {
            own.ifPresentOrElse(
                    draft::ignoreFurtherNews,
                    () -> draft.change(twin -> twin.with(twin.outbox().remembering(reference))));
        }
        own.ifPresentOrElse(open -> applyToOpen(open, news), () -> applyStray(news));
    }

    private void applyToOpen(Command command, News news) {
        Instant at = news.at();
        Instant settledAt = beforeItsUplink(at, Attempts.handover(command));
        boolean contradictsTransmission = Attempts.handover(command).leftQueueAt() != null
                && (news.fate() == NetworkEvent.Fate.NOT_SENT || news.fate() == NetworkEvent.Fate.NO_SESSION);
        if (contradictsTransmission && !attempts.isSafeToRepeat(command)) {
            attempts.unacknowledged(
                    command.noting(at, "Dropped by the network server after it had left the queue"), settledAt);
            return;
        }
        switch (news.fate()) {
            case QUEUED -> {
                if (command.status() == CommandStatus.HANDING_OVER) {
                    attempts.inQueue(command.noting(at, QueueAnswers.ACCEPTED));
                }
            }
            // What the device showed before it was transmitted was not its result.
            case SENT ->
                draft.put(attempts.leftQueue(
                                command.with(Attempts.handover(command).tracked(tracking -> tracking.showing(null))),
                                at)
                        .noting(at, "Transmitted by a gateway"));
            case ACKNOWLEDGED ->
                attempts.acknowledged(
                        attempts.leftQueue(command, at).noting(at, "Acknowledged by the device"), settledAt);
            case RETRYING -> {
                attempts.perhapsDelivered(command, settledAt);
                attempts.inQueue(attempts.leftQueue(command, at)
                        .noting(at, "Not acknowledged; the network server will send it again"));
            }
            case UNACKNOWLEDGED ->
                attempts.unacknowledged(attempts.leftQueue(command, at).noting(at, "Not acknowledged"), settledAt);
            case NOT_SENT -> {
                attempts.refund(command);
                attempts.retryOrGiveUp(
                        command.noting(at, "Not transmitted: " + news.detail()),
                        "The network could not transmit the command: " + news.detail());
            }
            case NO_SESSION -> attempts.awaitJoin(command);
            case REFUSED -> attempts.refused(command, news.detail());
        }
    }

    /** A downlink that we had given up on, or that other software sent, changes the device all the same. */
    private void applyStray(News news) {
        boolean ours = news.reference() != null;
        boolean sent = news.fate() == NetworkEvent.Fate.SENT;
        boolean acknowledged = news.fate() == NetworkEvent.Fate.ACKNOWLEDGED;
        if (sent && !ours) {
            draft.changeAllowance(allowance -> allowance.refund(news.at()).spend(news.at()));
        }
        Payload payload = news.payload();
        boolean mayArrive =
                switch (news.fate()) {
                    case SENT, ACKNOWLEDGED, RETRYING, UNACKNOWLEDGED -> true;
                    // An unconfirmed downlink may never be heard of again.
                    case QUEUED -> !ours;
                    case NOT_SENT, NO_SESSION, REFUSED -> false;
                };
        if (!mayArrive || (payload == null && ours)) {
            return;
        }
        for (Effect effect : payload == null ? anything() : draft.driver().interpret(payload)) {
            SettingValue value = effect.value();
            if (acknowledged && value != null) {
                knowledge.delivered(effect.key(), value, news.at().minus(ACK_LAG), ours);
            } else {
                boolean ridesOnUplink = !sent && news.fate() != NetworkEvent.Fate.QUEUED;
                knowledge.perhapsDelivered(effect, ridesOnUplink ? news.at().minus(ACK_LAG) : news.at(), ours);
            }
        }
    }

    /** Bytes that the server does not show may have changed any setting. */
    private List<Effect> anything() {
        return draft.twin().settings().keySet().stream()
                .map(key -> new Effect(key, null))
                .toList();
    }

    /** Dates an outcome before the uplink that decided it, yet not before the command can have gone out. */
    private static Instant beforeItsUplink(Instant at, Handover handover) {
        Instant earliest = requireNonNullElse(handover.leftQueueAt(), handover.at());
        return earliest.isAfter(at) ? at.minus(ACK_LAG) : Times.later(at.minus(ACK_LAG), earliest);
    }
}
