package dev.setpoint.domain.configuration;

import dev.setpoint.domain.firmware.Firmware;
import org.jspecify.annotations.Nullable;

/**
 * What a device is known to be.
 *
 * @param otherModel the model that it says it is, if that is not the registered one; it then gets no commands
 */
public record Identity(
        Firmware firmware, VersionCheck check, @Nullable String otherModel) {
    public static final Identity UNKNOWN = new Identity(new Firmware.Unknown(), VersionCheck.WHEN_NEEDED, null);

    public Identity with(Firmware known) {
        return new Identity(known, check, otherModel);
    }

    public Identity with(VersionCheck next) {
        return new Identity(firmware, next, otherModel);
    }

    /** Returns what may be relied on to choose bytes. */
    public Firmware trusted() {
        return check.isDue() ? new Firmware.Unknown() : firmware;
    }

    public String whyOtherModel(String registered) {
        return "The device says that its model is " + otherModel + ", not " + registered
                + ", so it gets no commands. Correct its model, or re-apply to ask it again.";
    }
}
