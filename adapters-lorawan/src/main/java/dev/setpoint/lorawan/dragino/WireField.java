package dev.setpoint.lorawan.dragino;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.function.Function;
import java.util.function.Predicate;

/** A field of a frame or a command: how long it is, what its bytes mean, and which bytes it may hold. */
record WireField(int length, String name, Function<Octets, String> meaning, Predicate<Octets> valid) {
    static WireField of(int length, String name, Function<Octets, String> meaning) {
        return new WireField(length, name, meaning, bytes -> true);
    }

    static WireField number(int length, String name, String unit) {
        return of(length, name, bytes -> (bytes.unsigned() + " " + unit).strip());
    }

    static WireField degrees(String name) {
        return of(2, name, bytes -> bytes.int16(0) + " °C");
    }

    static WireField hundredths(String name) {
        return of(2, name, bytes -> BigDecimal.valueOf(bytes.int16(0), 2) + " °C");
    }

    static WireField time(String name) {
        return of(4, name, bytes -> Instant.ofEpochSecond(bytes.unsigned()).toString());
    }

    static WireField flag(String name) {
        return choice(name, 0, "off", "on");
    }

    /** A byte whose values are numbered from {@code first} on. */
    static WireField choice(String name, int first, String... options) {
        Predicate<Octets> named = bytes -> bytes.uint8(0) >= first && bytes.uint8(0) < first + options.length;
        return new WireField(
                1,
                name,
                bytes -> named.test(bytes) ? options[bytes.uint8(0) - first] : "unknown value " + bytes.uint8(0),
                named);
    }

    static WireField unused(int length) {
        return of(length, "Unused", bytes -> "no meaning");
    }

    WireField within(long least, long most) {
        return new WireField(length, name, meaning, bytes -> bytes.unsigned() >= least && bytes.unsigned() <= most);
    }
}
