package dev.setpoint.domain.bulk;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.DeviceId;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An operation on the devices that matched when it was created.
 *
 * @param finishedAt null while it runs
 */
public record Job(
        TenantId tenant,
        UUID id,
        Operation operation,
        String createdBy,
        Instant createdAt,
        @Nullable Instant finishedAt) {
    /** What came of it for a device. */
    public enum Result {
        WAITING("Waiting"),
        DONE("Done"),
        UNCHANGED("Nothing to do"),
        FAILED("Failed");

        private final String label;

        Result(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** A result, with a sentence if it needs one. */
    public record Finding(Result result, String reason) {
        static final Finding DONE = new Finding(Result.DONE, "");

        static Finding unchanged(String reason) {
            return new Finding(Result.UNCHANGED, reason);
        }

        static Finding failed(String reason) {
            return new Finding(Result.FAILED, Text.note(reason));
        }
    }

    /** One device's row, under the id and name that it had. It outlives the device. */
    public record Item(DeviceId device, String name, Result result, String reason) {}
}
