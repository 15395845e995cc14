package dev.setpoint.ui.alarm;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Labels;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Alarms, one to a row. */
public final class AlarmTable {
    private final Visit visit;
    private final TemperatureUnit unit;

    public AlarmTable(Visit visit) {
        this.visit = visit;
        this.unit = visit.unit();
    }

    /** Takes what to run once an alarm has been acknowledged. */
    public Component of(List<AlarmStore.Listed> alarms, Runnable changed) {
        return draw(
                new Table<AlarmStore.Listed>()
                        .column("State", row -> label(row.alarm()).badge())
                        .column("Device", this::subject),
                alarms,
                changed);
    }

    public Component ofOneDevice(List<AlarmStore.Listed> alarms, Runnable changed) {
        return draw(
                new Table<AlarmStore.Listed>()
                        .column("State", row -> label(row.alarm()).badge()),
                alarms,
                changed);
    }

    /** Draws alarms that were never raised, and so cannot be acknowledged. */
    public Component hypothetical(List<AlarmStore.Listed> alarms) {
        return new Table<AlarmStore.Listed>()
                .text("Device", AlarmStore.Listed::name)
                .text("What", row -> row.alarm().headline())
                .text("Peak", row -> peak(row.alarm()))
                .text("Began", row -> visit.times().at(row.alarm().startedAt()))
                .text("Lasted", row -> lasted(row.alarm()))
                .stacking(alarms);
    }

    private Component draw(Table<AlarmStore.Listed> table, List<AlarmStore.Listed> alarms, Runnable changed) {
        return box(
                "alarms",
                table.column("What", row -> twoLines(text("strong", row.alarm().headline()), remarks(row.alarm())))
                        .column(
                                "Peak",
                                row -> text(row.alarm().peak() == null ? "absent" : "nowrap", peak(row.alarm())))
                        .column("Began", row -> twoLines(began(row), lasted(row.alarm())))
                        .column("Acknowledgement", row -> acknowledgement(row, changed))
                        .stacking(alarms));
    }

    private static Label label(Alarm alarm) {
        return alarm.state() == Alarm.State.OPEN
                ? Labels.of(alarm.topic().severity())
                : new Label("Cleared", Tone.NEUTRAL);
    }

    private Component subject(AlarmStore.Listed row) {
        return link(
                row.device() == null
                        ? visit.links().connections()
                        : visit.links().device(row.device()),
                row.name());
    }

    private static String remarks(Alarm alarm) {
        String hindsight =
                switch (alarm.hindsight()) {
                    case NONE -> "";
                    case CORRECTED -> "Corrected by late readings";
                    case FOUND_AFTERWARDS -> "Found afterwards";
                };
        String source =
                switch (alarm.topic().kind()) {
                    case OWN_LIMIT -> "The device's own limits";
                    case RANGE -> alarm.topic().policyName();
                    // A built-in policy's name only repeats the headline.
                    default -> "";
                };
        return Stream.of(source, hindsight, alarm.note())
                .filter(remark -> !remark.isEmpty() && !remark.equals(alarm.headline()))
                .collect(joining(" · "));
    }

    private String peak(Alarm alarm) {
        Metric metric = alarm.topic().metric();
        return alarm.peak() == null || metric == null ? "–" : unit.inWords(metric, alarm.peak());
    }

    /** Leads to the chart of the hours around its start. */
    private Component began(AlarmStore.Listed row) {
        Instant start = row.alarm().startedAt();
        String when = visit.times().at(start);
        return row.device() == null
                ? text(when)
                : link(
                        visit.links()
                                .charts(
                                        List.of(row.device()),
                                        new Stretch(start.minus(Duration.ofHours(3)), start.plus(Duration.ofHours(9)))),
                        "nowrap",
                        text(when));
    }

    private String lasted(Alarm alarm) {
        return Amounts.roughly(alarm.duration(visit.times().now())) + (alarm.clearedAt() == null ? " so far" : "");
    }

    private Component acknowledgement(AlarmStore.Listed row, Runnable changed) {
        Alarm.Acknowledgement given = row.alarm().acknowledgement();
        if (given != null) {
            return twoLines(text(given.by() + ", " + visit.times().at(given.at())), given.comment());
        }
        return visit.may(Role.OPERATOR)
                ? Buttons.about(row.alarm().id(), Buttons.plain("Acknowledge", () -> acknowledge(row, changed)))
                : muted("None");
    }

    private void acknowledge(AlarmStore.Listed row, Runnable changed) {
        FormDialog dialog = new FormDialog("Acknowledge the alarm");
        dialog.add(note(row.name() + ": " + row.alarm().headline() + ". Reminders and escalation stop."));
        TextField comment = dialog.field(
                "comment",
                Fields.text("Comment", "", "What you found, or did. It goes into reports, and cannot be changed."));
        comment.setPlaceholder("Optional");
        dialog.open("Acknowledge", () -> {
            visit.useCases()
                    .alarms()
                    .acknowledge(visit.actor(), visit.tenantId(), row.alarm().id(), comment.getValue());
            changed.run();
        });
    }
}
