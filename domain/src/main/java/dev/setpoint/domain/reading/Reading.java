package dev.setpoint.domain.reading;

import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.measurement.Measurement;
import java.time.Instant;
import java.util.Optional;

/**
 * A measurement at a time.
 *
 * @param channel {@link #OWN_CHANNEL}, or that {@link #channelOf of an external sensor's slot}
 * @param receivedAt the time of the {@link Frame} that holds its raw bytes; later than {@code at} for a log record. For a record that was
 *     pasted from a console, the time of the paste
 * @param estimated whether the device gave no time for it, so that {@code at} was worked out
 */
public record Reading(
        DeviceKey device, int channel, Instant at, Measurement measurement, Instant receivedAt, boolean estimated) {
    /** The device itself, with its wired probe. */
    public static final int OWN_CHANNEL = 0;

    public Reading(DeviceKey device, int channel, Instant at, Measurement measurement, Instant receivedAt) {
        this(device, channel, at, measurement, receivedAt, false);
    }

    /** Slots count from 0. */
    public static int channelOf(int slot) {
        return slot + 1;
    }

    public static Optional<Integer> slotOf(int channel) {
        return channel == OWN_CHANNEL ? Optional.empty() : Optional.of(channel - 1);
    }

    public Reading filledInFrom(Reading other) {
        return new Reading(device, channel, at, other.measurement.and(measurement), receivedAt, estimated);
    }
}
