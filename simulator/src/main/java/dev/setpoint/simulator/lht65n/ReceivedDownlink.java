package dev.setpoint.simulator.lht65n;

import java.time.Instant;

/**
 * A downlink that reached a device, and what came of it.
 *
 * @param hex upper case, without spaces
 * @param firmware what the device ran at that time
 */
public record ReceivedDownlink(Instant at, int port, String hex, Firmware firmware, Outcome outcome) {

    public enum Outcome {
        OBEYED,
        /** A valid write, on a device that was told to ignore writes. */
        IGNORED,
        /** A valid write, on a device that was told to refuse writes. */
        REFUSED,
        /** The firmware has the command, but the simulator does not play its effect. */
        NOT_SIMULATED,
        /** Dropped: an unknown code, a wrong length, or a form that this firmware lacks. */
        UNSUPPORTED;

        /** What the device's own stack makes of it. */
        boolean looksAccepted() {
            return this != REFUSED && this != UNSUPPORTED;
        }
    }
}
