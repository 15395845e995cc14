package dev.setpoint.domain.device;

import dev.setpoint.domain.firmware.Version;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The devices of one model that run one version.
 *
 * @param version null for those with no exact version
 */
public record FirmwareGroup(String model, @Nullable Version version, long devices) {
    public static final Comparator<FirmwareGroup> NEWEST_FIRST = Comparator.comparing(FirmwareGroup::model)
            .thenComparing(FirmwareGroup::version, Comparator.nullsLast(Comparator.reverseOrder()));
}
