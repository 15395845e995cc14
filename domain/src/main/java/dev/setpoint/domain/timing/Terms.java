package dev.setpoint.domain.timing;

import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The conditions under which a value or an action may go to a device.
 *
 * @param windows null for any time
 * @param minFirmware null for any version
 */
public record Terms(
        Brake brake,
        @Nullable WeeklyHours windows,
        @Nullable Version minFirmware) {
    public static final Terms NONE = new Terms(Brake.OFF, null, null);

    /** Whether its rollout holds it back. Either way of doing so withdraws a command from the network server. */
    public enum Brake {
        OFF,
        PAUSED,
        /** The rollout is over, and waits to learn whether the command can still be withdrawn. */
        RECALLED
    }

    public Terms with(Brake other) {
        return new Terms(other, windows, minFirmware);
    }

    public boolean isBraked() {
        return brake != Brake.OFF;
    }

    public Firmware.Has metBy(Firmware firmware) {
        return minFirmware == null ? Firmware.Has.YES : firmware.has(minFirmware);
    }

    /** Tells whether a device may get it at the time at which it would. */
    public boolean allow(Firmware firmware, Instant deliveryAt) {
        return !isBraked() && metBy(firmware) == Firmware.Has.YES && (windows == null || windows.contains(deliveryAt));
    }
}
