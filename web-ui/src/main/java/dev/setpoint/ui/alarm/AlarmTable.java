package dev.setpoint.ui.alarm;

import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Alarms, one to a row. */
public record AlarmTable(Visit visit) {
    public Component of(List<AlarmStore.Listed> alarms, boolean withDevice) {
        Table<AlarmStore.Listed> table = new Table<>();
        table.column("State", row -> label(row.alarm()).badge());
        if (withDevice) {
            table.column(
                    "Device",
                    row -> row.device() == null
                            ? text("strong", row.name())
                            : link(visit.links().device(row.device()), row.name()));
        }
        Component drawn = table.column(
                        "What",
                        row -> twoLines(
                                text("strong", row.alarm().headline()),
                                row.alarm().topic().policyName()))
                .text("Peak", row -> peak(row.alarm()))
                .text("Raised", row -> visit.times().at(row.alarm().raisedAt()))
                .text("Lasted", row -> lasted(row.alarm()))
                .of(alarms);
        drawn.addClassName("alarms");
        return drawn;
    }

    private static Label label(Alarm alarm) {
        return alarm.state() == Alarm.State.OPEN ? new Label("Open", Tone.BAD) : new Label("Cleared", Tone.NEUTRAL);
    }

    private static String peak(Alarm alarm) {
        Metric metric = alarm.topic().metric();
        return alarm.peak() == null || metric == null ? "–" : Amounts.measure(alarm.peak(), metric.unit());
    }

    private String lasted(Alarm alarm) {
        Instant end = alarm.clearedAt() == null ? visit.times().now() : alarm.clearedAt();
        Duration length = Duration.between(alarm.raisedAt(), end);
        return Amounts.roughly(length.isNegative() ? Duration.ZERO : length)
                + (alarm.clearedAt() == null ? " so far" : "");
    }
}
