package dev.setpoint.domain.rollout;

import static java.util.stream.Collectors.toCollection;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Outbox;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.configuration.TrackedSetting;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.configuration.Verdict;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceChange;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.timing.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Follows rollouts' devices: whenever one changes, its outcome is derived from the settings that the rollout set. */
public final class Outcomes {
    private final RolloutStore store;

    public Outcomes(RolloutStore store) {
        this.store = store;
    }

    public void devicesChanged(TenantId tenant, List<DeviceChange> changes) {
        Function<UUID, String> names = names(tenant);
        List<TargetResult> results = new ArrayList<>();
        for (DeviceChange change : changes) {
            if (!mayHaveOpenOutcome(change.before())) {
                continue;
            }
            rolloutsOf(change.before()).forEach(rollout -> {
                Set<SettingKey> followed = followedBy(rollout, change.before());
                TargetResult before = of(rollout, change.before(), followed, names);
                if (before.outcome().isOpen()) {
                    Optional.of(of(rollout, change.after(), followed, names))
                            .filter(after -> !after.equals(before))
                            .ifPresent(results::add);
                }
            });
        }
        store.targets().record(tenant, results);
    }

    /** Returns a look-up of rollouts' names that asks for each once. */
    Function<UUID, String> names(TenantId tenant) {
        Map<UUID, String> known = new HashMap<>();
        return id -> known.computeIfAbsent(
                id, unknown -> store.find(tenant, id).map(Rollout::name).orElse(""));
    }

    /**
     * Derives a rollout's outcome.
     *
     * @param concerned the settings that it is or was about; another rollout may have taken some of them
     */
    static TargetResult of(
            UUID rollout, AssessedDevice device, Set<SettingKey> concerned, Function<UUID, String> names) {
        Twin twin = device.device().twin();
        DeviceKey key = device.device().key();
        Optional<Task> task = twin.tasks().find(rollout);
        if (task.isPresent()) {
            return ofTask(rollout, device.device(), task.get());
        }
        if (twin.layers().anyMatch(layer -> layer.rollout().equals(rollout) && isRecalled(layer.terms()))) {
            return new TargetResult(rollout, key, Outcome.RECALLING, Cause.RECALLING.label() + ".");
        }
        Optional<TargetResult> lost = concerned.stream()
                .flatMap(setting -> lostTo(rollout, device.device(), setting, names).stream())
                .findFirst();
        return device.settings().stream()
                .filter(status -> isFollowed(status, rollout))
                .min(Comparator.comparing((SettingStatus status) -> outcome(status.cause()))
                        .thenComparing(status -> status.cause() == Cause.AWAITING_TURN))
                .map(status -> new TargetResult(
                        rollout,
                        key,
                        outcome(status.cause()),
                        Text.note(status.reason()
                                + lost.map(other -> " Of another setting: " + other.reason())
                                        .orElse(""))))
                .or(() -> lost)
                .orElseGet(() -> new TargetResult(
                        rollout,
                        key,
                        Outcome.NOT_APPLICABLE,
                        device.device().isRetired()
                                ? "The device was retired."
                                : "No value is desired of it here, so it keeps what it holds."));
    }

    static Set<SettingKey> followedBy(UUID rollout, AssessedDevice device) {
        return device.settings().stream()
                .filter(status -> isFollowed(status, rollout))
                .map(SettingStatus::key)
                .collect(toCollection(TreeSet::new));
    }

    private static boolean isFollowed(SettingStatus status, UUID rollout) {
        return status.desired() != null && status.desired().rollout().equals(rollout);
    }

    private static Optional<TargetResult> lostTo(
            UUID rollout, Device device, SettingKey key, Function<UUID, String> names) {
        TrackedSetting setting = device.twin().setting(key);
        boolean covered =
                setting.layers().stream().anyMatch(layer -> layer.rollout().equals(rollout));
        return setting.desired()
                .filter(winner -> !winner.rollout().equals(rollout))
                .map(winner -> {
                    String name = '"' + names.apply(winner.rollout()) + '"';
                    return covered
                            ? new TargetResult(
                                    rollout,
                                    device.key(),
                                    Outcome.OVERRIDDEN,
                                    "The value from " + name
                                            + " ranks higher. This one takes over when that is removed.")
                            : new TargetResult(
                                    rollout,
                                    device.key(),
                                    Outcome.SUPERSEDED,
                                    "The rollout " + name + " has set it instead.");
                });
    }

    /** Spares nearly every uplink the deriving of outcomes that were settled long ago. */
    private static boolean mayHaveOpenOutcome(AssessedDevice device) {
        Twin twin = device.device().twin();
        for (SettingStatus status : device.settings()) {
            if (status.desired() == null) {
                continue;
            }
            if (outcome(status.cause()).isOpen()) {
                return true;
            }
            for (Desired layer : twin.setting(status.key()).layers()) {
                if (isRecalled(layer.terms())) {
                    return true;
                }
            }
        }
        return !twin.tasks().all().isEmpty();
    }

    private static Stream<UUID> rolloutsOf(AssessedDevice device) {
        return Stream.concat(
                        device.settings().stream()
                                .flatMap(status -> Stream.ofNullable(status.desired()))
                                .map(Desired::rollout),
                        device.device().twin().tasks().open().stream()
                                .flatMap(task -> Stream.ofNullable(task.rollout())))
                .distinct();
    }

    private static TargetResult ofTask(UUID rollout, Device device, Task task) {
        Task.Result result = task.result();
        if (result != null) {
            Outcome outcome =
                    switch (result.ending()) {
                        case DONE -> isRecalled(task.terms()) ? Outcome.ARRIVED : Outcome.DONE;
                        case UNCONFIRMED -> isRecalled(task.terms()) ? Outcome.MAY_HAVE_ARRIVED : Outcome.UNCONFIRMED;
                        case FAILED -> Outcome.FAILED;
                        case UNSUPPORTED -> Outcome.UNSUPPORTED;
                        case NEEDS_FIRMWARE -> Outcome.NEEDS_FIRMWARE;
                        case CANCELLED -> Outcome.CANCELLED;
                    };
            return new TargetResult(rollout, device.key(), outcome, result.reason());
        }
        Outbox outbox = device.twin().outbox();
        Purpose purpose = new Purpose.Perform(task.id(), task.action());
        Command open = outbox.open();
        if (open != null
                && open.purpose().equals(purpose)
                && open.status() == CommandStatus.AWAITING_ANSWER
                && !isRecalled(task.terms())) {
            return new TargetResult(rollout, device.key(), Outcome.CONFIRMING, Cause.AWAITING_EVIDENCE.label() + ".");
        }
        Verdict verdict =
                Verdict.heldBy(task.terms(), device.twin(), purpose).orElseGet(() -> Verdict.pending(outbox, purpose));
        return new TargetResult(rollout, device.key(), outcome(verdict.cause()), Text.note(verdict.reason()));
    }

    private static boolean isRecalled(Terms terms) {
        return terms.brake() == Terms.Brake.RECALLED;
    }

    private static Outcome outcome(Cause cause) {
        return switch (cause) {
            case ASKING_VERSION -> Outcome.SENDING;
            case AWAITING_UPGRADE -> Outcome.AWAITING_UPGRADE;
            case PAUSED, AWAITING_WINDOW -> Outcome.HELD;
            case RECALLING -> Outcome.RECALLING;
            case AWAITING_EVIDENCE, RECHECKING -> Outcome.CONFIRMING;
            default -> outcome(cause.state());
        };
    }

    private static Outcome outcome(SyncState state) {
        return switch (state) {
            case DRIFTED, FAILED -> Outcome.FAILED;
            case UNSUPPORTED -> Outcome.UNSUPPORTED;
            case NEEDS_FIRMWARE -> Outcome.NEEDS_FIRMWARE;
            case PENDING -> Outcome.SENDING;
            case UNCONFIRMED -> Outcome.UNCONFIRMED;
            case IN_SYNC -> Outcome.IN_SYNC;
            case UNMANAGED, RETIRED -> Outcome.NOT_APPLICABLE;
        };
    }
}
