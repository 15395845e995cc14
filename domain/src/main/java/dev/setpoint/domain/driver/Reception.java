package dev.setpoint.domain.driver;

import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances of an uplink.
 *
 * @param confirmed whether it asked the network for an ACK; null if that is not known
 * @param adaptive whether it lets the network choose its data rate; likewise
 * @param held the settings that the device is believed to hold; one that is not known is absent
 * @param marks those of the records that were read lately; see {@link Finding.Marked}
 */
public record Reception(
        Instant at,
        @Nullable Boolean confirmed,
        @Nullable Boolean adaptive,
        Map<SettingKey, SettingValue> held,
        Set<Integer> marks) {
    public Reception(
            Instant at, @Nullable Boolean confirmed, @Nullable Boolean adaptive, Map<SettingKey, SettingValue> held) {
        this(at, confirmed, adaptive, held, Set.of());
    }

    public static Reception at(Instant at) {
        return new Reception(at, null, null, Map.of());
    }
}
