package dev.setpoint.ui.wording;

import dev.setpoint.domain.driver.Payload;
import java.util.HexFormat;

/** Payloads, for those who ask to see them. */
public final class Bytes {
    private Bytes() {}

    public static String inWords(Payload payload) {
        String hex = HexFormat.ofDelimiter(" ").withUpperCase().formatHex(payload.bytes());
        return "port " + payload.port() + ": " + (hex.isEmpty() ? "no bytes" : hex);
    }
}
