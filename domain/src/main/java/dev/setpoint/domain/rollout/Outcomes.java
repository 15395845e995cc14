package dev.setpoint.domain.rollout;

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
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.configuration.Verdict;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceChange;
import dev.setpoint.domain.device.DeviceKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Follows rollouts' devices: whenever one changes, its outcome is derived from the settings that the rollout set. */
public final class Outcomes {
    private final RolloutStore store;

    public Outcomes(RolloutStore store) {
        this.store = store;
    }

    public void devicesChanged(TenantId tenant, List<DeviceChange> changes) {
        List<TargetResult> results = new ArrayList<>();
        for (DeviceChange change : changes) {
            rolloutsOf(change.before()).forEach(rollout -> {
                TargetResult before = of(rollout, change.before());
                TargetResult after = of(rollout, change.after());
                if (before.outcome().isOpen() && !after.equals(before)) {
                    results.add(after);
                }
            });
        }
        store.record(tenant, results);
    }

    static TargetResult of(UUID rollout, AssessedDevice device) {
        Twin twin = device.device().twin();
        return twin.tasks().all().stream()
                .filter(task -> rollout.equals(task.rollout()))
                .findFirst()
                .map(task -> ofTask(rollout, device.device(), task))
                .orElseGet(() -> ofSettings(rollout, device));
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
                        case DONE -> Outcome.DONE;
                        case UNCONFIRMED -> Outcome.UNCONFIRMED;
                        case FAILED -> Outcome.FAILED;
                        case UNSUPPORTED -> Outcome.UNSUPPORTED;
                        case NEEDS_FIRMWARE -> Outcome.NEEDS_FIRMWARE;
                    };
            return new TargetResult(rollout, device.key(), outcome, result.reason());
        }
        Outbox outbox = device.twin().outbox();
        Purpose purpose = new Purpose.Perform(task.id(), task.action());
        Command open = outbox.open();
        return open != null && open.purpose().equals(purpose) && open.status() == CommandStatus.AWAITING_ANSWER
                ? new TargetResult(rollout, device.key(), Outcome.CONFIRMING, Cause.AWAITING_EVIDENCE.label() + ".")
                : new TargetResult(
                        rollout,
                        device.key(),
                        Outcome.SENDING,
                        Verdict.pending(outbox, purpose).reason());
    }

    private static TargetResult ofSettings(UUID rollout, AssessedDevice device) {
        DeviceKey key = device.device().key();
        return device.settings().stream()
                .filter(status ->
                        status.desired() != null && status.desired().rollout().equals(rollout))
                .min(Comparator.comparing((SettingStatus status) -> outcome(status.cause()))
                        .thenComparing(status -> status.cause() == Cause.AWAITING_TURN))
                .map(status -> new TargetResult(rollout, key, outcome(status.cause()), Text.note(status.reason())))
                .orElseGet(
                        () -> new TargetResult(rollout, key, Outcome.SUPERSEDED, "A later change set these settings."));
    }

    private static Outcome outcome(Cause cause) {
        return switch (cause.state()) {
            case DRIFTED, FAILED -> Outcome.FAILED;
            case UNSUPPORTED -> Outcome.UNSUPPORTED;
            case NEEDS_FIRMWARE -> cause == Cause.ASKING_VERSION ? Outcome.SENDING : Outcome.NEEDS_FIRMWARE;
            case PENDING -> Outcome.SENDING;
            case UNCONFIRMED ->
                cause == Cause.AWAITING_EVIDENCE || cause == Cause.RECHECKING
                        ? Outcome.CONFIRMING
                        : Outcome.UNCONFIRMED;
            case IN_SYNC -> Outcome.IN_SYNC;
            case UNMANAGED -> Outcome.NOT_APPLICABLE;
        };
    }
}
