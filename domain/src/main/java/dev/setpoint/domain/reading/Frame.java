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
 */
public record Frame(
        DeviceKey device,
        Instant at,
        long counter,
        Payload payload,
        @Nullable Integer rssi,
        boolean understood,
        String summary) {}
