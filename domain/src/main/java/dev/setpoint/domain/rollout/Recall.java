package dev.setpoint.domain.rollout;

import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.configuration.Arrival;
import dev.setpoint.domain.configuration.Assessment;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.reconcile.Reconciler;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.timing.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Takes back from one device what a rollout that is over has not delivered. */
final class Recall {
    private static final String PERHAPS = "It was transmitted, and no ACK came. It is not sent again.";

    private final Rollout rollout;
    private final Reconciler device;
    private final boolean patient;

    /** While it is patient, it waits for a command that is out of our hands to settle. */
    Recall(Rollout rollout, Reconciler device, boolean patient) {
        this.rollout = rollout;
        this.device = device;
        this.patient = patient;
    }

    /** Returns the device's outcome, or empty if there was nothing to take back and its outcome is to be followed as before. */
    Optional<TargetResult> carryOut(Former former, boolean again) {
        Optional<Task> task = twin().tasks().find(rollout.id()).filter(Task::isOpen);
        return task.isPresent() ? Optional.of(ofTask(task.get())) : ofSettings(former, again);
    }

    private TargetResult ofTask(Task task) {
        Optional<Command> own = Optional.ofNullable(twin().outbox().open())
                .filter(open -> open.purpose().equals(new Purpose.Perform(task.id(), task.action())));
        boolean outOfHand =
                own.filter(open -> open.status() != CommandStatus.QUEUED).isPresent();
        device.wishes().brake(rollout.id(), Terms.Brake.RECALLED);
        if (outOfHand && patient) {
            return recalling();
        }
        TargetResult result =
                outOfHand || own.filter(open -> open.attempts() > 0).isPresent()
                        ? result(Outcome.MAY_HAVE_ARRIVED, PERHAPS)
                        : unsent();
        device.wishes().endTask(task.id(), Task.Ending.CANCELLED, result.reason());
        return result;
    }

    private Optional<TargetResult> ofSettings(Former former, boolean again) {
        Map<SettingKey, Arrival> arrivals = arrivals(former);
        if (arrivals.containsValue(Arrival.UNDER_WAY) && patient) {
            device.wishes().brake(rollout.id(), Terms.Brake.RECALLED);
            return Optional.of(recalling());
        }
        // What it repeated or dropped goes with what it changed, so a device that got nothing is as it was.
        Arrival ofTheRest =
                arrivals.isEmpty() || arrivals.containsValue(Arrival.ARRIVED) ? Arrival.ARRIVED : Arrival.UNSENT;
        device.wishes().relayer((key, layers) -> {
            List<Desired> kept = arrivals.getOrDefault(key, ofTheRest) == Arrival.ARRIVED
                    ? layers
                    : Layering.restored(layers, rollout.since(), former.of(key));
            return kept.stream()
                    .map(layer -> layer.rollout().equals(rollout.id()) ? layer.with(Terms.Brake.OFF) : layer)
                    .toList();
        });
        Set<Arrival> all = Set.copyOf(arrivals.values());
        if (all.contains(Arrival.PERHAPS) || all.contains(Arrival.UNDER_WAY)) {
            return Optional.of(result(Outcome.MAY_HAVE_ARRIVED, PERHAPS));
        }
        if (all.contains(Arrival.UNSENT)) {
            return Optional.of(
                    all.size() == 1
                            ? unsent()
                            : result(
                                    Outcome.ARRIVED,
                                    "The settings that the device had got stay desired. The others were withdrawn."));
        }
        return again
                ? Optional.of(
                        all.isEmpty()
                                ? unsent()
                                : result(
                                        Outcome.ARRIVED,
                                        "The device got the change, so it stays desired. Roll back to undo it."))
                : Optional.empty();
    }

    /** Leaves out values that the device had anyway. One that another has covered meanwhile goes nowhere. */
    private Map<SettingKey, Arrival> arrivals(Former former) {
        Assessment assessment = new Assessment(twin(), device.driver());
        Map<SettingKey, Arrival> arrivals = new HashMap<>();
        twin().settings()
                .forEach((key, setting) -> setting.layers().stream()
                        .filter(layer -> layer.rollout().equals(rollout.id()))
                        .forEach(layer -> arrivals.put(
                                key, setting.wants(layer.value()) ? assessment.arrival(key) : Arrival.UNSENT)));
        arrivals.entrySet()
                .removeIf(entry -> entry.getValue() == Arrival.ARRIVED
                        && twin().setting(entry.getKey())
                                .desired()
                                .filter(desired -> former.of(entry.getKey()).was(desired.value()))
                                .isPresent());
        return arrivals;
    }

    private TargetResult recalling() {
        return result(Outcome.RECALLING, Cause.RECALLING.label() + ".");
    }

    private TargetResult unsent() {
        return result(
                rollout.state() == RolloutState.CANCELLED ? Outcome.CANCELLED : Outcome.EXPIRED,
                "It was never transmitted, and the device keeps what it had.");
    }

    private TargetResult result(Outcome outcome, String reason) {
        return new TargetResult(rollout.id(), device.device().key(), outcome, reason);
    }

    private Twin twin() {
        return device.device().twin();
    }
}
