package dev.setpoint.domain.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.DeviceId;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What one row says about a device. What it leaves open is empty, or null. */
record Listed(
        int row,
        DeviceId id,
        String name,
        String model,
        @Nullable Version firmware,
        String connection,
        String networkId,
        String ttsId,
        Map<String, String> tags) {

    /** Is the same for two rows that say the same. It is all that is kept of a row, so that a file need not fit the heap. */
    UUID digest() {
        String all = String.join(
                "\n",
                name,
                Titles.plain(model),
                String.valueOf(firmware),
                connection,
                networkId,
                ttsId,
                tags.toString());
        return UUID.nameUUIDFromBytes(all.getBytes(UTF_8));
    }
}
