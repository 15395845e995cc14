package dev.setpoint.domain.rollout;

import dev.setpoint.domain.device.FirmwareGroup;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.DeviceId;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a rollout would do.
 *
 * @param byProspect each device counted once, under the first prospect that one of its settings has; all are present
 * @param byFirmware the same for each model and version
 * @param groups the same setting by setting, with reasons; a device that cannot take one setting still gets the others
 * @param waves how many devices each has
 * @param downlinks how many it takes if none is lost: writes, read-backs and version requests
 * @param duration about how long until the last device that is not silent has shown the result, with windows and soaks
 * @param confirmation what an admin must type to start it, if it can lose data or strand a device
 */
public record Preview(
        Change change,
        Map<Prospect, Long> byProspect,
        List<OnFirmware> byFirmware,
        List<Group> groups,
        List<Integer> waves,
        long downlinks,
        Duration duration,
        List<String> warnings,
        @Nullable String confirmation) {

    /** What would happen to a setting on a device. */
    public enum Prospect {
        CANNOT("Cannot take it"),
        AFTER_UPGRADE("Waits for an upgrade"),
        /** It changes if the device turns out to have the firmware for it. */
        VERSION_FIRST("Version asked first"),
        CHANGES("Will change"),
        /** Another value ranks higher, or none is desired any more. */
        LEFT_ALONE("Left as it is"),
        HOLDS("Already hold it");

        private final String label;

        Prospect(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** The devices of one model and version. A prospect that none has is absent. */
    public record OnFirmware(FirmwareGroup firmware, Map<Prospect, Long> byProspect) {}

    /**
     * Devices that share a prospect for one setting, or for the action.
     *
     * @param subject the setting's key, or the action's name; empty for devices that the change has nothing for
     * @param payload the bytes that they would get, if those are known by now and are the same for all
     * @param examples the first {@link #MAX_EXAMPLES} of them
     */
    public record Group(
            String subject,
            Prospect prospect,
            String reason,
            @Nullable Payload payload,
            long devices,
            List<FirmwareGroup> firmwares,
            List<Example> examples) {
        public static final int MAX_EXAMPLES = 100;
    }

    /** A device in a group. */
    public record Example(DeviceId id, String name) {}

    public long devices() {
        return byProspect.values().stream().mapToLong(Long::longValue).sum();
    }
}
