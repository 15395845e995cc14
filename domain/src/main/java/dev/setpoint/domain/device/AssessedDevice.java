package dev.setpoint.domain.device;

import dev.setpoint.domain.configuration.Assessment;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.setting.SettingKey;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * A device with what follows from it. Stores keep these figures beside it, so that lists and counts are index reads.
 *
 * @param settings all that its model has or that are desired, managed or not, in the driver's order
 * @param silentFrom the device counts as silent from this time on, unless it is heard again
 */
public record AssessedDevice(Device device, SyncState state, List<SettingStatus> settings, Instant silentFrom) {
    public AssessedDevice {
        settings = List.copyOf(settings);
    }

    public static AssessedDevice of(Device device, DeviceDriver driver) {
        Assessment assessment = new Assessment(device.twin(), driver);
        List<SettingStatus> settings = assessment.all();
        SyncState state = SyncState.UNMANAGED;
        for (SettingStatus setting : settings) {
            if (setting.state().compareTo(state) < 0) {
                state = setting.state();
            }
        }
        return new AssessedDevice(
                device,
                device.isRetired() ? SyncState.RETIRED : state,
                settings,
                assessment.silentFrom(device.registeredAt()));
    }

    public boolean isSilent(Instant now) {
        return !device.isRetired() && !now.isBefore(silentFrom);
    }

    public Optional<SettingStatus> setting(SettingKey key) {
        return settings.stream().filter(status -> status.key().equals(key)).findFirst();
    }
}
