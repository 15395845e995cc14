package dev.setpoint.ui.report;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Edition;
import dev.setpoint.domain.report.Frequency;
import dev.setpoint.domain.report.Mailing;
import dev.setpoint.domain.report.ReportFiles;
import dev.setpoint.domain.report.ReportSchedule;
import dev.setpoint.domain.report.ReportSchedules;
import dev.setpoint.domain.report.Scope;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import java.util.List;
import java.util.UUID;

/** The reports that are mailed on a schedule. */
record MailingsCard(Visit visit, Runnable changed) {
    Component draw() {
        List<ReportSchedules.Summary> all = schedules().list(visit.actor(), visit.tenantId());
        if (all.isEmpty()) {
            return nothing();
        }
        return card(
                "Mailed on a schedule",
                schedules().hasMailServer()
                        ? nothing()
                        : box(
                                "card-body",
                                callout(
                                        Tone.CAUTION,
                                        "This installation has no mail server, so these reports do not arrive.")),
                new Table<ReportSchedules.Summary>()
                        .column(
                                "Report",
                                row -> twoLines(
                                        text(
                                                "strong",
                                                row.schedule().mailing().scope().title()),
                                        Amounts.capitalised(row.appliesTo())))
                        .column(
                                "When",
                                row -> twoLines(
                                        text(row.schedule().mailing().inWords()),
                                        "Next "
                                                + visit.times()
                                                        .at(row.schedule().dueAt()) + ". "
                                                + row.schedule().note()))
                        .column("To", row -> recipients(row.schedule().mailing()))
                        .column("", row -> visit.may(Role.OPERATOR) ? actions(row.schedule()) : nothing())
                        .stacking(all));
    }

    void create(Scope scope) {
        Mailing start =
                new Mailing(scope, Frequency.WEEKLY, Mailing.USUAL_TIME, List.of(), List.of(ReportFiles.Format.PDF));
        new MailingDialog(visit, "Mail a report on a schedule", start).open("Create schedule", mailing -> {
            schedules().create(visit.actor(), visit.tenantId(), mailing);
            changed.run();
        });
    }

    private static Component recipients(Mailing mailing) {
        return twoLines(
                text(String.join(", ", mailing.recipients())),
                mailing.formats().stream().map(ReportFiles.Format::name).collect(joining(" and ")));
    }

    private Component actions(ReportSchedule schedule) {
        UUID id = schedule.id();
        return box(
                "actions",
                Buttons.about(id, Buttons.quiet("Edit", () -> edit(id))),
                Buttons.about(id, Buttons.danger("Delete", () -> delete(id))));
    }

    private void edit(UUID id) {
        Mailing shown = read(id);
        new MailingDialog(visit, "Edit the schedule", shown).open("Save", mailing -> {
            schedules().replace(visit.actor(), visit.tenantId(), id, Edition.replacing(shown, mailing));
            changed.run();
        });
    }

    private void delete(UUID id) {
        FormDialog.confirm(
                "Stop mailing " + read(id).scope().title() + "?",
                "Its recipients get no further reports.",
                "Delete schedule",
                () -> {
                    schedules().delete(visit.actor(), visit.tenantId(), id);
                    changed.run();
                });
    }

    private Mailing read(UUID id) {
        return schedules().get(visit.actor(), visit.tenantId(), id).schedule().mailing();
    }

    private ReportSchedules schedules() {
        return visit.useCases().reporting().schedules();
    }
}
