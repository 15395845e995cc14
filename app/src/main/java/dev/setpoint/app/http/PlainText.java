package dev.setpoint.app.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Reads text as terminals and editors save it. */
public final class PlainText {
    private PlainText() {}

    /** Reads UTF-16 or UTF-32 by its byte-order mark, and else UTF-8. Stray bytes, as a serial line brings, become U+FFFD. */
    public static String of(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        return new String(
                bytes, start.startsWith("fffe") || start.startsWith("feff") ? StandardCharsets.UTF_16 : UTF_8);
    }
}
