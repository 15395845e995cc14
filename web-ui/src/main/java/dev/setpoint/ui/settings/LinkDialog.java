package dev.setpoint.ui.settings;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;

import dev.setpoint.domain.account.OneTimeLink;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.CopyField;
import dev.setpoint.ui.kit.Dialogs;
import dev.setpoint.ui.kit.Tone;

/** Shows a one-time link, for the admin to pass on. */
final class LinkDialog {
    private LinkDialog() {}

    static void show(Visit visit, OneTimeLink link) {
        Dialogs.showOnce(
                "Send this link to " + link.username(),
                box(
                        "stack",
                        callout(
                                Tone.CAUTION,
                                "It is shown only now, and works once, until "
                                        + visit.times().at(link.expiresAt()) + ". Whoever has it can use it."),
                        new CopyField("Link", visit.installation().publicAddress(link.path()))));
    }
}
