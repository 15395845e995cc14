package dev.setpoint.ui.importing;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.importing.Column;
import dev.setpoint.domain.importing.ImportOptions;
import dev.setpoint.domain.importing.ImportReport;
import dev.setpoint.domain.importing.Use;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The defaults for new devices, the sheet, and what each column is read as. */
final class ImportChoices {
    private static final String FROM_FILE = "As the file says";

    private record Option(String value, String label) {}

    private final Runnable changed;
    private final Select<Option> model;
    private final Select<Option> connection;
    private final Div fields = box("import-columns");
    private final Div card = card("Columns", box("card-body", fields));
    private final Map<String, Use> corrections = new HashMap<>();
    private String sheet = "";
    private List<?> drawn = List.of();

    ImportChoices(Visit visit, Runnable changed) {
        this.changed = changed;
        model = choice(
                "Model",
                visit.useCases().drivers().all().stream().map(driver -> new Option(driver.model(), driver.model())));
        connection = choice(
                "Connection",
                visit.connections().stream().map(each -> new Option(each.id().toString(), each.name())));
        card.setVisible(false);
    }

    Component defaults() {
        return card(
                "For new devices",
                box("card-body", note("These count where a row has no value of its own."), model, connection));
    }

    Component columns() {
        return card;
    }

    ImportOptions options() {
        return new ImportOptions(connection.getValue().value(), model.getValue().value(), sheet, corrections);
    }

    void setEnabled(boolean enabled) {
        model.setEnabled(enabled);
        connection.setEnabled(enabled);
        fields.setEnabled(enabled);
    }

    void forgetFile() {
        sheet = "";
        corrections.clear();
        drawn = List.of();
        card.setVisible(false);
    }

    /** Leaves the fields alone while the file's columns are the same, so that none closes under the user's hand. */
    void show(ImportReport report) {
        List<?> wanted = List.of(
                sheet,
                report.sheets(),
                report.columns().stream().map(Column::title).toList());
        if (wanted.equals(drawn)) {
            return;
        }
        drawn = wanted;
        fields.removeAll();
        if (report.sheets().size() > 1) {
            fields.add(sheets(report.sheets()));
        }
        report.columns().forEach(column -> fields.add(field(column)));
        card.setVisible(fields.getComponentCount() > 0);
    }

    private Component sheets(List<String> names) {
        Select<String> field = Fields.choice(
                "Sheet",
                Stream.concat(Stream.of(""), names.stream()).toList(),
                name -> name.isEmpty() ? "The one with devices" : name);
        field.setValue(sheet);
        field.addValueChangeListener(change -> {
            sheet = change.getValue();
            corrections.clear();
            changed.run();
        });
        return field;
    }

    private Component field(Column column) {
        String number = String.valueOf(column.index() + 1);
        Select<Use> field = Fields.choice(
                column.title().isEmpty() ? "Column " + number : column.title(),
                List.of(Use.values()),
                use -> use == Use.TAG ? "Tag " + Text.quoted(column.tagKey()) : use.label());
        field.setValue(column.use());
        field.setReadOnly(column.secret());
        field.setHelperText(
                column.secret() ? "Keys and passwords are never imported." : Text.shortened(column.example(), 30));
        field.addValueChangeListener(change -> {
            corrections.put(number, change.getValue());
            changed.run();
        });
        return field;
    }

    private Select<Option> choice(String label, Stream<Option> options) {
        Select<Option> field = Fields.choice(
                label,
                Stream.concat(Stream.of(new Option("", FROM_FILE)), options).toList(),
                Option::label);
        field.addValueChangeListener(change -> changed.run());
        return field;
    }
}
