package dev.setpoint.domain.rollout;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.reconcile.Planner;
import dev.setpoint.domain.rollout.Preview.Prospect;
import dev.setpoint.domain.setting.Evidence;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a rollout would do about one setting, or its action, on one device. Devices with an equal one form a group. */
record Likeness(
        String subject,
        Prospect prospect,
        String reason,
        @Nullable Payload payload) {
    /** Judges a copy of a device that the rollout has reached. */
    static List<Likeness> of(Rollout rollout, AssessedDevice reached, DeviceDriver driver) {
        Twin twin = reached.device().twin();
        Planner planner = new Planner(twin, driver, rollout.startAt());
        if (rollout.action() != null) {
            return List.of(ofTask(twin.tasks().all().get(twin.tasks().all().size() - 1), planner));
        }
        return rollout.settings().keySet().stream()
                .map(key -> ofSetting(reached.setting(key).orElseThrow(), planner))
                .toList();
    }

    private static Likeness ofTask(Task task, Planner planner) {
        String name = task.action().name();
        Task.Result result = task.result();
        if (result != null) {
            return new Likeness(name, Prospect.CANNOT, result.reason(), null);
        }
        // Bytes that carry the time differ from device to device, so the preview shows them for the starting time.
        Encoding encoding = planner.driver()
                .encode(task.action(), new Occasion(planner.twin().identity().firmware(), planner.now(), Map.of()));
        return encoding instanceof Encoding.NeedsVersion needs
                ? new Likeness(
                        name,
                        Prospect.VERSION_FIRST,
                        needs.inWords(),
                        planner.driver().versionRequest().orElse(null))
                : new Likeness(
                        name,
                        Prospect.CHANGES,
                        "It goes out after the device's next uplink.",
                        encoding.ifKnown().orElse(null));
    }

    private static Likeness ofSetting(SettingStatus status, Planner planner) {
        String key = status.key().value();
        DeviceDriver driver = planner.driver();
        return switch (status.state()) {
            case UNSUPPORTED, UNMANAGED -> new Likeness(key, Prospect.CANNOT, status.reason(), null);
            case NEEDS_FIRMWARE ->
                status.cause() == Cause.ASKING_VERSION
                        ? new Likeness(
                                key,
                                Prospect.VERSION_FIRST,
                                status.reason(),
                                driver.versionRequest().orElse(null))
                        : new Likeness(key, Prospect.CANNOT, status.reason(), null);
            case IN_SYNC -> new Likeness(key, Prospect.HOLDS, status.reason(), null);
            case UNCONFIRMED ->
                new Likeness(
                        key,
                        Prospect.HOLDS,
                        "This value was delivered before, though the device has not shown it.",
                        null);
            case PENDING, DRIFTED, FAILED -> {
                Purpose write = new Purpose.Write(
                        status.key(), requireNonNull(status.desired()).value());
                String present = status.reported() == null || status.evidence() == Evidence.NONE
                        ? "The present value is not known."
                        : "Now " + driver.describe(status.key(), status.reported()) + ".";
                yield new Likeness(
                        key,
                        Prospect.CHANGES,
                        present,
                        planner.bytes(write, planner.twin().identity().firmware())
                                .orElse(null));
            }
        };
    }
}
