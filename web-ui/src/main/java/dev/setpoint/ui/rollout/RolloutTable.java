package dev.setpoint.ui.rollout;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;
import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Meter;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Labels;
import dev.setpoint.ui.wording.Times;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Rollouts with their progress, one to a row. */
public record RolloutTable(Visit visit) {
    public Component brief(List<RolloutProgress> rollouts) {
        return new Table<RolloutProgress>()
                .column("Rollout", row -> twoLines(name(row.rollout()), timing(row.rollout())))
                .column("Progress", RolloutTable::progress)
                .of(rollouts);
    }

    Component full(List<RolloutProgress> rollouts) {
        return new Table<RolloutProgress>()
                .column(
                        "Rollout",
                        row -> twoLines(
                                name(row.rollout()), "By " + row.rollout().createdBy()))
                .column("State", row -> Labels.of(row.rollout().state()).badge())
                .column("Progress", RolloutTable::progress)
                .column("When", row -> text("nowrap", timing(row.rollout())))
                .stacking(rollouts);
    }

    /** Draws what is settled from the left, and what is still open to the right of it. */
    static Component meter(RolloutProgress progress) {
        return Meter.of(outcomes().stream()
                .map(outcome ->
                        new Meter.Share(Labels.of(outcome), progress.byOutcome().getOrDefault(outcome, 0L)))
                .toList());
    }

    static List<Outcome> outcomes() {
        return Arrays.stream(Outcome.values())
                .sorted(Comparator.comparing((Outcome outcome) -> outcome != Outcome.IN_SYNC && outcome != Outcome.DONE)
                        .thenComparing(Comparator.reverseOrder()))
                .toList();
    }

    /** A rollout completes with bad outcomes too, so the words count what was proven and not what is over. */
    static String inWords(RolloutProgress progress) {
        Rollout rollout = progress.rollout();
        if (!rollout.hasStarted() || rollout.state() == RolloutState.ROLLED_BACK) {
            return Words.count(progress.devices(), "device");
        }
        if (rollout.change() instanceof Change.Withdraw) {
            return Words.count(progress.devices(), "device") + toGo(progress);
        }
        boolean acts = rollout.change().action() != null;
        long shown = progress.byOutcome().getOrDefault(acts ? Outcome.DONE : Outcome.IN_SYNC, 0L);
        long unconfirmed = progress.byOutcome().getOrDefault(Outcome.UNCONFIRMED, 0L);
        return Amounts.number(shown) + " of " + Amounts.number(progress.devices()) + (acts ? " done" : " in sync")
                + (unconfirmed > 0 ? ", " + Amounts.number(unconfirmed) + " unconfirmed" : "")
                + toGo(progress);
    }

    String timing(Rollout rollout) {
        Times times = visit.times();
        Instant ended =
                requireNonNullElse(rollout.course().finishedAt(), rollout.plan().startAt());
        return switch (rollout.state()) {
            case SCHEDULED -> "Starts " + times.at(rollout.plan().startAt());
            case RUNNING ->
                "Started "
                        + times.relative(requireNonNullElse(
                                rollout.course().startedAt(), rollout.plan().startAt())) + wave(rollout);
            case COMPLETED -> "Completed " + times.at(ended);
            case CANCELLED, ROLLED_BACK -> rollout.state().label() + " " + times.at(ended);
            case AWAITING_APPROVAL ->
                rollout.plan().startAt().isAfter(times.now())
                        ? "Starts " + times.at(rollout.plan().startAt()) + " if approved"
                        : "Starts once approved";
            case PAUSED, HALTED -> rollout.state().label() + wave(rollout);
        };
    }

    private static String toGo(RolloutProgress progress) {
        return progress.open() > 0 ? ", " + Amounts.number(progress.open()) + " to go" : "";
    }

    private static String wave(Rollout rollout) {
        return rollout.waves() == 1
                ? ""
                : ", in wave " + (rollout.course().stage().wave() + 1) + " of " + rollout.waves();
    }

    private Component name(Rollout rollout) {
        return link(visit.links().rollout(rollout.id()), rollout.name());
    }

    private static Component progress(RolloutProgress progress) {
        return box("progress", meter(progress), muted(inWords(progress)));
    }
}
