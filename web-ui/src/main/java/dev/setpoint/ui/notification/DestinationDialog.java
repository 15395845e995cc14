package dev.setpoint.ui.notification;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.common.Edition;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Manners;
import dev.setpoint.domain.notification.DestinationForm;
import dev.setpoint.domain.notification.Destinations;
import dev.setpoint.domain.timing.WeeklySpan;
import dev.setpoint.ui.editor.SelectorEditor;
import dev.setpoint.ui.editor.WeeklyHoursEditor;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds or changes a destination. */
final class DestinationDialog {
    private static final WeeklySpan NIGHTS =
            new WeeklySpan(EnumSet.allOf(DayOfWeek.class), LocalTime.of(22, 0), LocalTime.of(7, 0));

    private final FormDialog dialog;
    private final TextField name;
    private final Select<Destination.Kind> kind;
    private final AddressFields address;
    private final Supplier<Manners> manners;
    private final Supplier<Selector> devices;
    private final Checkbox enabled = new Checkbox("Switched on");

    private DestinationDialog(
            Visit visit, String title, List<Destination.Kind> kinds, Destinations.@Nullable Summary stored) {
        DestinationForm start =
                stored == null ? DestinationForm.blank("", kinds.get(0)) : DestinationForm.of(stored.destination());
        dialog = FormDialog.wide(title);
        name = dialog.register("name", Fields.text("Name", start.name(), ""));
        kind = dialog.register("kind", Fields.choice("Kind", kinds, Destination.Kind::label));
        kind.setReadOnly(stored != null);
        dialog.add(box("field-row", name, kind));
        address = new AddressFields(dialog, stored);
        address.showFor(start.kind());
        kind.addValueChangeListener(change -> address.showFor(change.getValue()));
        if (start.kind().takesReadings()) {
            SelectorEditor editor = SelectorEditor.inTenant(visit, dialog.form(), start.devices());
            dialog.add(editor);
            devices = editor::read;
            manners = start::manners;
        } else {
            devices = start::devices;
            manners = addManners(dialog, start.manners(), visit.tenant().timeZone());
        }
        enabled.setValue(start.enabled());
        enabled.setVisible(stored != null);
        dialog.add(enabled);
    }

    static void add(Visit visit, boolean readings, String title, Runnable changed) {
        DestinationDialog fields = new DestinationDialog(
                visit,
                title,
                Stream.of(Destination.Kind.values())
                        .filter(kind -> kind.takesReadings() == readings)
                        .toList(),
                null);
        fields.dialog.open("Add", () -> {
            visit.useCases().notifications().destinations().create(visit.actor(), visit.tenantId(), fields.read());
            changed.run();
        });
    }

    static void edit(Visit visit, UUID id, Runnable changed) {
        Destinations destinations = visit.useCases().notifications().destinations();
        Destinations.Summary stored = destinations.get(visit.actor(), visit.tenantId(), id);
        DestinationDialog fields = new DestinationDialog(
                visit,
                "Edit " + stored.destination().name(),
                List.of(stored.destination().kind()),
                stored);
        fields.dialog.open("Save", () -> {
            destinations.update(
                    visit.actor(),
                    visit.tenantId(),
                    id,
                    Edition.replacing(DestinationForm.of(stored.destination()), fields.read()));
            changed.run();
        });
    }

    static String exception(Optional<Severity> from) {
        return from.map(severity -> switch (severity) {
                    case CRITICAL -> "Critical alarms get through";
                    case WARNING -> "Warnings and critical alarms get through";
                    case INFO -> "Every alarm gets through";
                })
                .orElse("Nothing gets through");
    }

    private DestinationForm read() {
        return new DestinationForm(
                name.getValue(),
                kind.getValue(),
                address.recipients(),
                address.endpoint(),
                manners.get(),
                devices.get(),
                enabled.getValue());
    }

    private static Supplier<Manners> addManners(FormDialog dialog, Manners start, ZoneId zone) {
        CheckboxGroup<Manners.FollowUp> followUps = new CheckboxGroup<>("Also tell it when an alarm is");
        followUps.setItems(Manners.FollowUp.values());
        followUps.setItemLabelGenerator(news -> switch (news) {
            case ACKNOWLEDGED -> "Acknowledged";
            case CLEARED -> "Cleared";
            case FOUND_AFTERWARDS -> "Found afterwards";
        });
        followUps.setValue(start.followUps());

        WeeklyHoursEditor quiet =
                new WeeklyHoursEditor(dialog.form(), "quietHours", start.quietHours(), NIGHTS, "Add quiet hours");
        Optional<Severity> present = Optional.ofNullable(start.quietExceptFrom());
        Select<Optional<Severity>> exception = Fields.choice(
                "During quiet hours",
                Stream.of(
                                Optional.of(Severity.CRITICAL),
                                Optional.of(Severity.WARNING),
                                Optional.<Severity>empty(),
                                present)
                        .distinct()
                        .toList(),
                DestinationDialog::exception);
        exception.setValue(present);
        dialog.add(
                followUps,
                note("In quiet hours (" + zone + ") messages wait, and come as one digest afterwards."),
                quiet,
                exception);
        return () -> new Manners(
                followUps.getValue(), quiet.read(), exception.getValue().orElse(null));
    }
}
