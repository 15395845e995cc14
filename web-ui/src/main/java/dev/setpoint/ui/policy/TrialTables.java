package dev.setpoint.ui.policy;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.cardNote;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.policy.Trials;
import dev.setpoint.ui.alarm.AlarmTable;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Labels;
import java.util.List;

/** What a rule does on each model and version, and what it would have raised. */
record TrialTables(Visit visit) {
    private static final int LISTED = 20;

    Component coverage(List<Trials.Coverage> groups) {
        if (groups.isEmpty()) {
            return cardNote("No device matches it now.");
        }
        return box(
                "coverage",
                new Table<Trials.Coverage>()
                        .column(
                                "Devices",
                                row -> twoLines(
                                        text("strong nowrap", Labels.inWords(row.firmware())),
                                        Words.count(row.firmware().devices(), "device")))
                        .column(
                                "The device enforces",
                                row -> box(
                                        "two-lines",
                                        row.lostTo() == null
                                                ? nothing()
                                                : new Label("In other use", Tone.CAUTION).badge(),
                                        text(row.onDevice())))
                        .text(
                                "Only the server enforces",
                                row -> row.serverOnly().isEmpty()
                                        ? "Nothing"
                                        : Amounts.capitalised(String.join(", ", row.serverOnly())))
                        .column(
                                "Alarm at the latest",
                                row -> text("nowrap", "after " + Words.duration(row.detection())))
                        .stacking(groups));
    }

    Component replay(Trials.Replay replay) {
        String devices = replay.replayed() < replay.matching()
                ? "the first " + replay.replayed() + " of " + Words.count(replay.matching(), "device")
                : Words.count(replay.matching(), "device");
        List<AlarmStore.Listed> listed = replay.alarms().stream().limit(LISTED).toList();
        return box(
                "stack replay",
                callout(
                        replay.total() == 0 ? Tone.GOOD : Tone.CAUTION,
                        Words.count(replay.total(), "alarm") + " in " + Trials.REPLAYED.toDays() + " days, on "
                                + devices + "." + (listed.size() < replay.total() ? " These are the newest." : "")),
                listed.isEmpty() ? nothing() : new AlarmTable(visit).hypothetical(listed));
    }
}
