package dev.setpoint.ui.configure;

import dev.setpoint.domain.action.ActionSpec;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.ui.frame.Visit;
import java.util.List;

/** Runs an action on some devices. */
public final class ActionDialog {
    private ActionDialog() {}

    public static void forDevices(Visit visit, DeviceFilter devices) {
        open(visit, devices, Words.count(visit.countDevices(devices), "device"));
    }

    public static void forDevice(Visit visit, Device device) {
        open(visit, DeviceFilter.only(device.id()), device.name());
    }

    private static void open(Visit visit, DeviceFilter devices, String subject) {
        List<ActionSpec> specs = ActionEditor.offeredBy(RolloutDialog.driversOf(visit, devices), visit);
        if (specs.isEmpty()) {
            throw Problem.conflict("Setpoint only reads this model, and has no actions for it.");
        }
        RolloutDialog.open(visit, "Run an action on " + subject, devices, form -> {
            ActionEditor editor = new ActionEditor(specs, new FieldInputs(form, visit.times()));
            editor.advise("Nothing is sent until you have seen the preview.");
            return editor;
        });
    }
}
