package dev.setpoint.ui.rollout;

import static dev.setpoint.ui.kit.Parts.nothing;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Control;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.WaveTally;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.wording.Amounts;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** The buttons that steer a rollout. Those that are hard to take back first say what they can and cannot do. */
record RolloutControls(Visit visit, Runnable changed) {
    List<Component> of(RolloutProgress progress) {
        return Stream.of(
                        Control.ROLL_BACK,
                        Control.CANCEL,
                        Control.RETRY,
                        Control.PAUSE,
                        Control.ADVANCE,
                        Control.RESUME,
                        Control.APPROVE)
                .map(control -> progress.controls().contains(control) && isAllowed(control, progress.rollout())
                        ? button(control, progress.rollout().id())
                        : nothing())
                .toList();
    }

    private boolean isAllowed(Control control, Rollout rollout) {
        return switch (control) {
            case APPROVE ->
                visit.mayMake(rollout.change())
                        && !rollout.createdBy().equals(visit.actor().name());
            case RETRY -> visit.mayMake(rollout.change());
            case PAUSE, RESUME, ADVANCE, CANCEL, ROLL_BACK -> visit.may(Role.OPERATOR);
        };
    }

    private Component button(Control control, UUID id) {
        Runnable click = () -> ask(control, visit.useCases().rollouts().get(visit.actor(), visit.tenantId(), id));
        return switch (control) {
            case APPROVE, RESUME -> Buttons.primary(control.label(), click);
            case PAUSE, RETRY, ADVANCE -> Buttons.plain(control.label(), click);
            case CANCEL -> Buttons.danger("Cancel rollout", click);
            case ROLL_BACK -> Buttons.danger(control.label(), click);
        };
    }

    private void ask(Control control, RolloutProgress progress) {
        Rollout rollout = progress.rollout();
        Runnable steer = () -> steer(control, rollout.id());
        switch (control) {
            case PAUSE, RETRY -> steer.run();
            case APPROVE ->
                FormDialog.ask(
                        "Approve this rollout?",
                        rollout.createdBy() + " asked for this on " + Words.count(progress.devices(), "device") + ": "
                                + rollout.inWords(visit.useCases().drivers()) + ".",
                        "Approve",
                        steer);
            case RESUME -> {
                if (rollout.state() == RolloutState.HALTED) {
                    FormDialog.ask(
                            "Go on despite the failures?",
                            rollout.course().note() + " If you resume, only new failures halt it again.",
                            "Resume",
                            steer);
                } else {
                    steer.run();
                }
            }
            case ADVANCE -> FormDialog.ask("Release the next wave?", advancing(progress), "Release", steer);
            case CANCEL -> FormDialog.confirm("Cancel this rollout?", cancelling(rollout), "Cancel rollout", steer);
            case ROLL_BACK -> FormDialog.confirm("Roll this change back?", rollingBack(rollout), "Roll back", steer);
        }
    }

    private void steer(Control control, UUID id) {
        UUID shown = visit.useCases()
                .steering()
                .steer(visit.actor(), visit.tenantId(), id, control)
                .rollout()
                .id();
        if (shown.equals(id)) {
            changed.run();
        } else {
            visit.go(visit.links().rollout(shown));
        }
    }

    private static String advancing(RolloutProgress progress) {
        int wave = progress.rollout().course().stage().wave();
        WaveTally present = progress.waves().get(wave);
        long next = progress.waves().stream()
                .skip(wave + 1L)
                .findFirst()
                .map(WaveTally::devices)
                .orElse(0L);
        return "The change goes to " + Amounts.count(next, "more device", "more devices") + ". The present wave: "
                + WaveTiles.inWords(present) + ".";
    }

    private static String cancelling(Rollout rollout) {
        if (!rollout.hasStarted()) {
            return "It has not started, so no device changes.";
        }
        return "No further device gets it. Commands that are with the network server are withdrawn where that is possible, but one may arrive all the same; the list says so for each device. "
                + (rollout.change() instanceof Change.Act
                        ? "What a device has done stays done."
                        : "Devices that have the change keep it. To undo that too, roll back instead.")
                + earlierRevision(rollout);
    }

    private static String rollingBack(Rollout rollout) {
        return "A new rollout gives each device what it had before. It starts at once, outside any window, and takes downlinks like any other. Where the earlier value was never known, the device keeps what it has now, and the list says so."
                + earlierRevision(rollout);
    }

    private static String earlierRevision(Rollout rollout) {
        return rollout.change().source().isPresent()
                ? " The revision that was in force before, if any, is in force again."
                : "";
    }
}
