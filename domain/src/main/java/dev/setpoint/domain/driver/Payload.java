package dev.setpoint.domain.driver;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;

/**
 * The bytes of an uplink or a downlink.
 *
 * @param port the LoRaWAN FPort; 0 if the frame had none
 * @param hex in upper case
 */
public record Payload(int port, String hex) {
    public static final int MAX_BYTES = 2048;

    private static final int LAST_PORT = 255;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    public static Payload of(int port, byte[] bytes) {
        return new Payload(port, HEX.formatHex(bytes));
    }

    /** For a protocol that is text. A command holds a mask in place of its password. */
    public static Payload ofText(String text) {
        return of(0, text.getBytes(US_ASCII));
    }

    public Optional<String> text() {
        return Optional.of(new String(bytes(), US_ASCII)).filter(text -> port == 0 && text.matches("[ -~]+"));
    }

    public byte[] bytes() {
        return HEX.parseHex(hex);
    }

    /** Reads bytes as people copy them: hex in either case, with spaces, colons, dashes or 0x; or else base64, or an @Track text. */
    public static Payload parse(String field, int port, String text) {
        if (port < 0 || port > LAST_PORT) {
            throw Problem.invalid("port", "Give an FPort from 0 to " + LAST_PORT + ".");
        }
        if (text.length() > 6 * MAX_BYTES) {
            throw tooLong(field);
        }
        if (text.strip().matches("(AT@|\\+(ACK|NACK|QRY):)[ -~]*")) {
            return ofText(text.strip());
        }
        String hex = text.replaceAll("(?i)\\b0x|[\\s\\h:,-]", "");
        if (hex.isEmpty()) {
            throw Problem.invalid(field, "Give the payload, in hex or base64.");
        }
        boolean isHex = hex.chars().allMatch(HexFormat::isHexDigit);
        if (isHex && hex.length() % 2 == 1) {
            throw Problem.invalid(field, "A byte is two hex digits, and this has " + hex.length() + ".");
        }
        byte[] bytes = isHex ? HEX.parseHex(hex) : fromBase64(field, text.strip());
        if (bytes.length > MAX_BYTES) {
            throw tooLong(field);
        }
        return of(port, bytes);
    }

    private static byte[] fromBase64(String field, String text) {
        if (text.length() % 4 != 0 || !text.matches("[A-Za-z0-9+/]+={0,2}")) {
            throw Problem.invalid(field, Text.quoted(text) + " is neither hex nor base64.");
        }
        return Base64.getDecoder().decode(text);
    }

    private static Problem tooLong(String field) {
        return Problem.invalid(field, "A payload has at most " + MAX_BYTES + " bytes.");
    }
}
