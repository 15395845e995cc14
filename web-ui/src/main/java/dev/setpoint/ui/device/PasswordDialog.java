package dev.setpoint.ui.device;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.textfield.PasswordField;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.driver.DialIn;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.CopyField;
import dev.setpoint.ui.kit.Dialogs;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Notices;
import dev.setpoint.ui.kit.Tone;

/** Has a device that dials in change its password. */
record PasswordDialog(Visit visit, Device device) {
    void open(DialIn dialIn) {
        FormDialog dialog = new FormDialog("Change the password of " + device.name());
        dialog.add(
                note(
                        "It goes out when the device is connected. Setpoint keeps both passwords until the device has obeyed the new one."));
        PasswordField typed = dialog.field(
                "password", Fields.secret("New password", dialIn.password().hint() + " Left empty, one is made up."));
        dialog.open(
                "Change password",
                () -> visit.useCases()
                        .passwords()
                        .change(visit.actor(), visit.tenantId(), device.id(), Fields.givenSecret(typed))
                        .ifPresentOrElse(
                                PasswordDialog::showOnce, () -> Notices.done("The new password is on its way.")));
    }

    private static void showOnce(Secret madeUp) {
        Dialogs.showOnce(
                "Copy the password",
                box(
                        "stack",
                        callout(Tone.CAUTION, "It is shown only now. You need it to send commands by SMS or cable."),
                        new CopyField("Password", madeUp.value())));
    }
}
