package dev.setpoint.domain.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;

/** A password, key or token. It does not print, so it cannot reach a log by accident. */
public record Secret(String value) {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int RANDOM_BYTES = 32;

    /** Makes a secret that is safe in an address. The prefix tells people and secret scanners what it is. */
    public static Secret generate(String prefix) {
        byte[] bytes = new byte[RANDOM_BYTES];
        RANDOM.nextBytes(bytes);
        return new Secret(prefix + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
    }

    /** Returns the SHA-256 in hex: enough to store a generated secret, but not a password. */
    public String digest() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(value.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    public boolean hasDigest(String expected) {
        return MessageDigest.isEqual(digest().getBytes(UTF_8), expected.getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "Secret[hidden]";
    }
}
