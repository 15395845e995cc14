package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;

/** Takes a device's echo of a command. A refusal is certain; an acceptance is worth no more than an ACK. */
final class Echoes {
    private static final String REFUSED = "The device refused the command. Check its model and firmware version.";

    private final Draft draft;
    private final Knowledge knowledge;
    private final Attempts attempts;

    Echoes(Draft draft, Knowledge knowledge, Attempts attempts) {
        this.draft = draft;
        this.knowledge = knowledge;
        this.attempts = attempts;
    }

    void take(Finding.Echo echo, Instant at) {
        draft.open()
                .filter(open -> open.status() != CommandStatus.QUEUED)
                .filter(open -> Attempts.handover(open)
                        .payload()
                        .hex()
                        .equals(echo.command().hex()))
                .ifPresentOrElse(open -> settle(open, echo.refused(), at), () -> takeLate(echo, at));
    }

    private void settle(Command command, boolean refused, Instant at) {
        // The ACK rides on this same uplink, and its event must not undo a refusal.
        draft.ignoreFurtherNews(command);
        Command echoed = attempts.leftQueue(command, at)
                .noting(at, refused ? "The device's echo refused it" : "The device echoed it");
        if (refused) {
            attempts.abandon(command.purpose(), REFUSED);
            draft.close(echoed, CommandStatus.FAILED);
        } else {
            attempts.acknowledged(echoed, at);
        }
    }

    /** The command was closed by its ACK a moment ago, or is other software's. */
    private void takeLate(Finding.Echo echo, Instant at) {
        for (Effect effect : draft.driver().interpret(echo.command())) {
            SettingValue value = effect.value();
            if (!echo.refused()) {
                knowledge.perhapsDelivered(effect, at, false);
            } else if (value != null) {
                draft.change(effect.key(), setting -> setting.refused(value, at, REFUSED));
            }
        }
    }
}
