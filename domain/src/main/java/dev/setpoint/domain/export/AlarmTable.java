package dev.setpoint.domain.export;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.table.Cell;
import dev.setpoint.domain.table.Table;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The columns of a list of alarms. */
final class AlarmTable {
    private AlarmTable() {}

    static Table of(Table.Source<AlarmStore.Listed> alarms) {
        return Table.of("alarms", alarms)
                .column("Device", row -> Cell.id(Objects.toString(row.device(), "")))
                .column("Name", row -> Cell.id(row.name()))
                .column("What", row -> Cell.text(row.alarm().headline()))
                .column("Policy", row -> Cell.text(row.alarm().topic().policyName()))
                .column(
                        "Severity",
                        row -> Cell.text(Codes.of(row.alarm().topic().severity())))
                .column("Began", row -> Cell.time(row.alarm().startedAt()))
                .column("Raised", row -> Cell.time(row.alarm().raisedAt()))
                .column("Cleared", row -> Cell.time(row.alarm().clearedAt()))
                .column("Peak", row -> Cell.number(row.alarm().peak()))
                .column(
                        "Unit",
                        row -> Cell.text(Optional.ofNullable(row.alarm().topic().metric())
                                .map(Metric::unit)
                                .orElse("")))
                .column(
                        "Found afterwards",
                        row -> Cell.flag(row.alarm().hindsight() == Alarm.Hindsight.FOUND_AFTERWARDS))
                .column("Note", row -> Cell.text(row.alarm().note()))
                .column("Acknowledged by", row -> acknowledged(row, given -> Cell.text(given.by())))
                .column("Acknowledged", row -> acknowledged(row, given -> Cell.time(given.at())))
                .column("Comment", row -> acknowledged(row, given -> Cell.text(given.comment())))
                .build();
    }

    private static Cell acknowledged(AlarmStore.Listed row, Function<Alarm.Acknowledgement, Cell> cell) {
        return Optional.ofNullable(row.alarm().acknowledgement()).map(cell).orElse(Cell.EMPTY);
    }
}
