package dev.setpoint.domain.rollout;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.configuration.Assessment;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.configuration.Verdict;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Occasion;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.reconcile.Planner;
import dev.setpoint.domain.rollout.Preview.Prospect;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a rollout would do about one setting, or its action, on one device. Devices with an equal one form a group. */
record Likeness(
        String subject,
        Prospect prospect,
        String reason,
        @Nullable Payload payload) {
    /** Judges a copy of a device that the rollout has reached. */
    static List<Likeness> of(Rollout rollout, Twin twin, Set<SettingKey> concerned, DeviceDriver driver) {

        Planner planner = new Planner(twin, driver, rollout.plan().startAt());
        if (rollout.change() instanceof Change.Act) {
            return List.of(ofTask(twin.tasks().find(rollout.id()).orElseThrow(), planner));
        }
        if (concerned.isEmpty()) {
            return List.of(
                    new Likeness("", Prospect.LEFT_ALONE, "The change has nothing for this model and firmware.", null));
        }
        return concerned.stream()
                .map(key -> {
                    Desired winner = twin.setting(key).desired().orElse(null);
                    if (winner == null) {
                        return new Likeness(
                                key.value(),
                                Prospect.LEFT_ALONE,
                                "It is no longer managed, and the device keeps what it holds.",
                                null);
                    }
                    return winner.rollout().equals(rollout.id())
                            ? ofSetting(new Assessment(twin, driver).of(key), planner)
                            : new Likeness(
                                    key.value(),
                                    Prospect.LEFT_ALONE,
                                    "Another value ranks higher ("
                                            + winner.layer().label().toLowerCase(Locale.ROOT) + ").",
                                    null);
                })
                .toList();
    }

    boolean takesDownlinks() {
        return prospect == Prospect.CHANGES || prospect == Prospect.VERSION_FIRST;
    }

    private static Likeness ofTask(Task task, Planner planner) {
        String name = task.action().name();
        Task.Result result = task.result();
        if (result != null) {
            return new Likeness(name, Prospect.CANNOT, result.reason(), null);
        }
        Optional<Verdict> held =
                Verdict.heldBy(task.terms(), planner.twin(), new Purpose.Perform(task.id(), task.action()));
        if (held.isPresent()) {
            return ofFirmware(name, held.get().cause(), held.get().reason(), planner.driver());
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
            case UNSUPPORTED, UNMANAGED, RETIRED -> new Likeness(key, Prospect.CANNOT, status.reason(), null);
            case NEEDS_FIRMWARE -> ofFirmware(key, status.cause(), status.reason(), driver);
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

    private static Likeness ofFirmware(String subject, Cause cause, String reason, DeviceDriver driver) {
        if (cause == Cause.ASKING_VERSION) {
            return new Likeness(
                    subject,
                    Prospect.VERSION_FIRST,
                    reason,
                    driver.versionRequest().orElse(null));
        }
        return new Likeness(
                subject, cause == Cause.AWAITING_UPGRADE ? Prospect.AFTER_UPGRADE : Prospect.CANNOT, reason, null);
    }
}
