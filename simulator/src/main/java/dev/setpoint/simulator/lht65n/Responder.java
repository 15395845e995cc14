package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.lht65n.ReceivedDownlink.Outcome;
import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.HexPattern;
import dev.setpoint.simulator.radio.Payload;
import java.util.Optional;

/** Chooses the uplink with which the LoRaWAN stack follows a downlink. The device's lock guards it. */
final class Responder {
    private static final HexPattern CONFIRMED_MODE = new HexPattern("05 xx");

    /** Only a restart clears it, so after one good command a bad one is echoed as accepted too. */
    private boolean acceptedFlag;

    void restart() {
        acceptedFlag = false;
    }

    void noteAccepted() {
        acceptedFlag = true;
    }

    /** The level is the one that holds after the command, so {@code 21 05} is echoed itself. */
    Optional<Frame> responseTo(Downlink downlink, Outcome outcome, int level, Firmware firmware) {
        Payload bytes = downlink.frame().payload();
        boolean called = callsForResponse(level, downlink.confirmed());
        if (!firmware.hasStack007()) {
            return called ? Optional.of(Frames.filler()) : Optional.empty();
        }
        if (called) {
            return Optional.of(Frames.echo(acceptedFlag && outcome != Outcome.REFUSED, bytes));
        }
        if ((level == 0 || level == 3) && outcome.looksAccepted() && CONFIRMED_MODE.matches(bytes)) {
            return Optional.of(Frames.confirmedModeEcho(bytes));
        }
        return Optional.empty();
    }

    /** Level 3 responds to MAC commands alone, and the simulated network sends none. */
    private static boolean callsForResponse(int level, boolean confirmedDownlink) {
        return switch (level) {
            case 1 -> !confirmedDownlink;
            case 2, 4 -> confirmedDownlink;
            case 5 -> true;
            default -> false;
        };
    }
}
