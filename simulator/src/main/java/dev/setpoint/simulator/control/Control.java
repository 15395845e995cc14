package dev.setpoint.simulator.control;

import dev.setpoint.simulator.lht65n.Firmware;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A button on the page. */
enum Control {
    RESET("Reset to factory settings"),
    PRESS("Press button"),
    UNPLUG("Unplug probe"),
    PLUG_IN("Plug in"),
    GO_SILENT("Go silent"),
    COME_BACK("Come back"),
    WARM_UP("Warm up"),
    COOL_DOWN("Cool down"),
    UPGRADE("Upgrade firmware"),
    JOIN("Join");

    private static final Firmware NEWEST = Firmware.V1_5_6;

    final String label;

    Control(String label) {
        this.label = label;
    }

    static Optional<Control> withId(String id) {
        return Arrays.stream(values()).filter(each -> each.id().equals(id)).findFirst();
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean appliesTo(Lht65n device) {
        return switch (this) {
            case RESET, PRESS -> true;
            case UNPLUG -> device.isProbePlugged();
            case PLUG_IN -> !device.isProbePlugged();
            case GO_SILENT -> !device.isSilent();
            case COME_BACK -> device.isSilent();
            case WARM_UP -> !device.isTemperatureHeld();
            case COOL_DOWN -> device.isTemperatureHeld();
            case UPGRADE -> !device.firmware().isAtLeast(NEWEST);
            case JOIN -> !device.isJoined();
        };
    }

    void applyTo(Lht65n device) {
        switch (this) {
            case RESET -> device.factoryReset();
            case PRESS -> device.pressButton();
            case UNPLUG -> device.unplugProbe();
            case PLUG_IN -> device.plugInProbe();
            case GO_SILENT -> device.goSilent();
            case COME_BACK -> device.comeBack();
            case WARM_UP -> device.warmUp();
            case COOL_DOWN -> device.coolDown();
            case UPGRADE -> device.upgradeFirmware(NEWEST);
            case JOIN -> device.join();
        }
    }
}
