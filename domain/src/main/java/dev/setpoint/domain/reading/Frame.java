package dev.setpoint.domain.reading;

import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.driver.Payload;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An uplink as it came, whether or not it could be read.
 *
 * @param summary what it says, or why it could not be read; at most {@link Text#MAX_NOTE} characters
 * @param warning what the operator should know about it, such as a clock that is not set; as long at most
 */
public record Frame(
        DeviceKey device,
        Instant at,
        long counter,
        Payload payload,
        @Nullable Integer rssi,
        boolean understood,
        String summary,
        @Nullable String warning) {}
