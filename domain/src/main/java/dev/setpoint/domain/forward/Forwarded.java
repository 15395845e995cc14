package dev.setpoint.domain.forward;

import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Letter;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A reading, with what a receiver needs to know of its device.
 *
 * @param remoteId the receiver's own id for the device; null unless it needs one
 * @param late whether it came from the device's log or buffer
 */
public record Forwarded(
        DeviceId device,
        String name,
        @Nullable UUID remoteId,
        int channel,
        Instant at,
        Measurement measurement,
        boolean late) {
    /** The tag that holds a device's id at Datacake. */
    public static final String DATACAKE_TAG = "datacake";

    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** Puts readings into the calls that a destination expects. */
    public interface Format {
        List<Letter> letters(Destination destination, List<Forwarded> readings);

        /** Returns a call that records nothing. Datacake's names a device. */
        Letter test(Destination destination, @Nullable UUID remoteId);
    }

    public static Optional<UUID> datacakeId(Device device) {
        return Optional.ofNullable(device.registration().tags().get(DATACAKE_TAG))
                .filter(ID.asMatchPredicate())
                .map(UUID::fromString);
    }
}
