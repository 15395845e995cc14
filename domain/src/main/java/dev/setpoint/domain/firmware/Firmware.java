package dev.setpoint.domain.firmware;

import java.time.Instant;
import java.util.Optional;

/** How much is known about a device's firmware version. */
public sealed interface Firmware {
    /** Whether the device has a feature. */
    enum Has {
        YES,
        NO,
        PERHAPS
    }

    /** Who stated an exact version. */
    enum Source {
        /** The device, over the air. */
        REPORTED,
        DECLARED,
        /** The device, on its serial console. */
        CONSOLE
    }

    /** Nothing is known. */
    record Unknown() implements Firmware {}

    /** The device used a feature that came with this version. */
    record AtLeast(Version floor, Instant at) implements Firmware {}

    /** The device reported this version, or an operator declared it. */
    record Exact(Version version, Source source, Instant at) implements Firmware {}

    /** Returns firmware that has every feature, for asking what would be possible at best. */
    static Firmware newest() {
        return new AtLeast(new Version(Integer.MAX_VALUE, 0, 0), Instant.EPOCH);
    }

    /** Tells whether the device has a feature that came with the given version. */
    default Has has(Version since) {
        if (this instanceof Exact exact) {
            return exact.version().isAtLeast(since) ? Has.YES : Has.NO;
        }
        Version floor = this instanceof AtLeast atLeast ? atLeast.floor() : Version.ANY;
        return floor.isAtLeast(since) ? Has.YES : Has.PERHAPS;
    }

    default Has has(Versions versions) {
        Version before = versions.before();
        Has arrived = has(versions.since());
        Has gone = before == null ? Has.NO : has(before);
        if (arrived == Has.NO || gone == Has.YES) {
            return Has.NO;
        }
        return arrived == Has.YES && gone == Has.NO ? Has.YES : Has.PERHAPS;
    }

    /** Tells whether the version came another way than over the air, and so may be too old to answer a request. */
    default boolean isKnownByHand() {
        return this instanceof Exact exact && exact.source() != Source.REPORTED;
    }

    default boolean isReported() {
        return this instanceof Exact exact && exact.source() == Source.REPORTED;
    }

    default Optional<Version> exactVersion() {
        return this instanceof Exact exact ? Optional.of(exact.version()) : Optional.empty();
    }

    /** Returns "1.4.1", "1.3.0 or later" or "unknown". */
    default String inWords() {
        if (this instanceof AtLeast atLeast) {
            return atLeast.floor() + " or later";
        }
        return exactVersion().map(Version::toString).orElse("unknown");
    }
}
