package dev.setpoint.domain.driver;

import dev.setpoint.domain.common.OrderedMap;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The best that a model and firmware can do about a {@link Wakeup}. Where it is coarser, it wakes early and never late.
 *
 * @param settings valid and complete; none if the device can do nothing about it
 * @param onDevice what the device enforces, in a sentence; or else why it cannot
 * @param serverOnly each part of the limits that the device does not look at, in a few words
 * @param noticeWithin the longest from a breach of every limit that it enforces to its report; null if it enforces none
 */
public record Programme(
        Map<SettingKey, SettingValue> settings,
        String onDevice,
        List<String> serverOnly,
        @Nullable Duration noticeWithin) {
    public Programme {
        settings = OrderedMap.copyOf(settings);
        serverOnly = List.copyOf(serverOnly);
    }

    public static Programme none(String why) {
        return new Programme(Map.of(), why, List.of("the limits"), null);
    }
}
