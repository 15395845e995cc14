package dev.setpoint.ui.report;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.section;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.timepicker.TimePicker;
import dev.setpoint.domain.notice.MailQueue;
import dev.setpoint.domain.report.Frequency;
import dev.setpoint.domain.report.Mailing;
import dev.setpoint.domain.report.ReportFiles;
import dev.setpoint.ui.editor.WeekFields;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Creates or changes the schedule by which a report is mailed. */
final class MailingDialog {
    private final FormDialog dialog;
    private final Select<Frequency> frequency;
    private final TimePicker at;
    private final TextField recipients;
    private final CheckboxGroup<ReportFiles.Format> formats;
    private final ScopeEditor scope;

    MailingDialog(Visit visit, String title, Mailing start) {
        dialog = FormDialog.wide(title);
        recipients = dialog.field(
                "recipients",
                Fields.text(
                        "Send to",
                        String.join(", ", start.recipients()),
                        "Up to " + MailQueue.MAX_RECIPIENTS + " email addresses, with commas between them"));
        frequency = dialog.register(
                "frequency", Fields.choice("How often", List.of(Frequency.values()), MailingDialog::inWords));
        frequency.setValue(start.frequency());
        at = dialog.register(
                "at", WeekFields.time("At, in " + visit.tenant().timeZone().getId(), start.at()));
        formats = dialog.register("formats", new CheckboxGroup<>("Attach", List.of(ReportFiles.Format.values())));
        formats.setValue(Set.copyOf(start.formats()));
        scope = new ScopeEditor(visit, dialog.form(), start.scope());
        dialog.add(box("field-row", frequency, at, formats), section("Which devices", scope));
    }

    void open(String verb, Consumer<Mailing> save) {
        dialog.open(
                verb,
                () -> save.accept(new Mailing(
                        scope.read(),
                        frequency.getValue(),
                        WeekFields.read("at", at),
                        Fields.words(recipients),
                        List.copyOf(formats.getValue()))));
    }

    private static String inWords(Frequency frequency) {
        return switch (frequency) {
            case DAILY -> "Daily, for the day before";
            case WEEKLY -> "Mondays, for the week before";
            case MONTHLY -> "The 1st, for the month before";
        };
    }
}
