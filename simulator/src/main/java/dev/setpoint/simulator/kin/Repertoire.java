package dev.setpoint.simulator.kin;

import dev.setpoint.simulator.lht65n.Firmware;
import dev.setpoint.simulator.radio.HexPattern;
import dev.setpoint.simulator.radio.Payload;

/** Which downlinks each model is known to have. */
public final class Repertoire {
    /** Stack 005 and the status request. No source has this model's own commands. */
    private static final HexPattern PIR = new HexPattern("01 xxxxxx | 04 F[EF] | (05|20|25) 0[01] | 21 0[0-4]"
            + "| 22 01 | 22 00 xxxx | 23 (?!00)xx | 24 xx | 26 01");

    /** The requests for the status and for the probe's ID. */
    private static final HexPattern LHT52 = new HexPattern("23 0[12]");

    private Repertoire() {}

    /**
     * Whether this model has the command, at this length and with these values.
     *
     * @param version of the model's own line; it does not matter for the LHT65N-PIR and the LHT52
     * @throws IllegalArgumentException if the model is unknown, or the version or the hex is malformed
     */
    public static boolean has(String model, String version, String hex) {
        Payload command = Payload.ofHex(hex);
        return switch (model) {
            case "LHT65N", "LHT65S", "LHT65N-E5" -> Firmware.of(version).understands(command);
            case "LHT65" -> Lht65Commands.has(version, command);
            case "LHT65N-PIR" -> PIR.matches(command);
            case "LHT52" -> LHT52.matches(command);
            default -> throw new IllegalArgumentException("No such model: " + model);
        };
    }
}
