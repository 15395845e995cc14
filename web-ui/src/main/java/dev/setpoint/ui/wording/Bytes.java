package dev.setpoint.ui.wording;

import dev.setpoint.domain.driver.Payload;
import java.util.HexFormat;

/** Payloads, for those who ask to see them. */
public final class Bytes {
    private Bytes() {}

    public static String inWords(Payload payload) {
        if (payload.text().isPresent()) {
            return payload.text().get();
        }
        String hex = HexFormat.ofDelimiter(" ").withUpperCase().formatHex(payload.bytes());
        return (payload.port() == 0 ? "" : "port " + payload.port() + ": ") + (hex.isEmpty() ? "no bytes" : hex);
    }
}
