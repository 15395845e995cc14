package dev.setpoint.domain.reconcile;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Handover;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.time.Instant;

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

    void apply(NetworkEvent.DownlinkNews news) {
        String reference = news.reference();
        if (reference != null && draft.twin().outbox().acknowledged().contains(reference)) {
            return;
        }
        if (reference != null && news.fate() == NetworkEvent.Fate.ACKNOWLEDGED) {
            draft.change(twin -> twin.with(twin.outbox().remembering(reference)));
        }
        draft.open()
                .filter(open -> open.status().isUnderWay() && open.reference().equals(reference))
                .ifPresentOrElse(open -> applyToOpen(open, news), () -> applyStray(news));
    }

    private void applyToOpen(Command command, NetworkEvent.DownlinkNews news) {
        Instant at = news.at();
        Instant settledAt = beforeItsUplink(at, Attempts.handover(command));
        switch (news.fate()) {
            case QUEUED -> {
                if (command.status() == CommandStatus.HANDING_OVER) {
                    attempts.inQueue(command.noting(at, Errands.ACCEPTED));
                }
            }
            case SENT -> draft.put(attempts.leftQueue(command, at).noting(at, "Transmitted by a gateway"));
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
    private void applyStray(NetworkEvent.DownlinkNews news) {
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
        if (payload == null || !mayArrive) {
            return;
        }
        for (Effect effect : draft.driver().interpret(payload)) {
            SettingValue value = effect.value();
            if (acknowledged && value != null) {
                knowledge.delivered(effect.key(), value, news.at().minus(ACK_LAG), ours);
            } else {
                boolean ridesOnUplink = !sent && news.fate() != NetworkEvent.Fate.QUEUED;
                knowledge.perhapsDelivered(effect, ridesOnUplink ? news.at().minus(ACK_LAG) : news.at(), ours);
            }
        }
    }

    /** Dates an outcome before the uplink that decided it, yet not before the command can have gone out. */
    private static Instant beforeItsUplink(Instant at, Handover handover) {
        Instant earliest = requireNonNullElse(handover.leftQueueAt(), handover.at());
        return earliest.isAfter(at) ? at.minus(ACK_LAG) : Times.later(at.minus(ACK_LAG), earliest);
    }
}
