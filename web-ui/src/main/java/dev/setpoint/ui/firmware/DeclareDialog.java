package dev.setpoint.ui.firmware;

import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.fleet.Firmwares;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Notices;
import java.util.function.Consumer;

/** Takes an operator's word for the version of many devices. */
public record DeclareDialog(Visit visit) {
    public void open(DeviceFilter devices, Runnable declared) {
        long count = visit.countDevices(devices);
        ask(Words.count(count, "device"), version -> {
            Firmwares.Declared result =
                    visit.useCases().firmwares().declare(visit.actor(), visit.tenantId(), devices, version);
            Notices.done("Declared on " + Words.count(result.declared(), "device")
                    + (result.skipped() == 0 ? "." : "; " + result.skipped() + " kept what they have shown."));
            declared.run();
        });
    }

    public static void ask(String subject, Consumer<Version> declare) {
        FormDialog dialog = new FormDialog("Declare the firmware of " + subject);
        dialog.add(
                note(
                        "Declare it only if you are sure, since it decides which bytes are sent. Devices that have shown their own version keep it."));
        TextField version = dialog.field("firmware", Fields.text("Firmware version", "", "Such as 1.3.3"));
        dialog.open("Declare", () -> declare.accept(Version.parse(version.getValue())));
    }
}
