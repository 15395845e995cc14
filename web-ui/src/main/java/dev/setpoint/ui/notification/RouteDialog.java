package dev.setpoint.ui.notification;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.common.Edition;
import dev.setpoint.domain.escalation.AlarmRoute;
import dev.setpoint.domain.escalation.AlarmRoutes;
import dev.setpoint.domain.notification.Destinations;
import dev.setpoint.domain.notification.Notifications;
import dev.setpoint.ui.editor.Minutes;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Adds or changes a route. */
final class RouteDialog {
    private static final Duration USUAL_GAP = Duration.ofMinutes(15);

    private final FormDialog dialog;
    private final TextField name;
    private final Select<Severity> severity;
    private final MultiSelectComboBox<UUID> policies;
    private final Map<UUID, String> destinations = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Div list = box("route-rows");
    private final Button more = Buttons.plain("Add a step", this::addNextRow);

    private record Row(Minutes after, MultiSelectComboBox<UUID> to) {}

    private RouteDialog(Visit visit, String title, AlarmRoute.Form start) {
        Notifications notifications = visit.useCases().notifications();
        notifications.destinations().list(visit.actor(), visit.tenantId()).stream()
                .map(Destinations.Summary::destination)
                .filter(destination -> !destination.kind().takesReadings())
                .forEach(destination -> destinations.put(destination.id(), destination.name()));
        dialog = FormDialog.wide(title);
        name = dialog.register("name", Fields.text("Name", start.name(), ""));
        severity = Fields.choice("Alarms", List.of(Severity.values()), RouteDialog::from);
        severity.setValue(start.minSeverity());
        dialog.add(box("field-row", name, severity));
        policies = dialog.field(
                "policies",
                several(
                        "Of these policies",
                        notifications.routes().policyNames(visit.actor(), visit.tenantId()),
                        start.policies()));
        policies.setHelperText("Leave this empty for any policy");
        start.steps().forEach(this::addRow);
        dialog.add(
                list,
                box("actions", more),
                note(
                        "Each step is taken only if nobody has acknowledged the alarm by then. Reminders follow the repeat period of its policy."));
    }

    static void add(Visit visit, Runnable changed) {
        RouteDialog fields = new RouteDialog(
                visit,
                "Add a route",
                new AlarmRoute.Form(
                        "", Severity.WARNING, Set.of(), List.of(new AlarmRoute.Step(Duration.ZERO, List.of()))));
        fields.dialog.open("Add", () -> {
            visit.useCases().notifications().routes().create(visit.actor(), visit.tenantId(), fields.read());
            changed.run();
        });
    }

    static void edit(Visit visit, UUID id, Runnable changed) {
        AlarmRoutes routes = visit.useCases().notifications().routes();
        AlarmRoute.Form stored = routes.get(visit.actor(), visit.tenantId(), id).form();
        RouteDialog fields = new RouteDialog(visit, "Edit " + stored.name(), stored);
        fields.dialog.open("Save", () -> {
            routes.update(visit.actor(), visit.tenantId(), id, Edition.replacing(stored, fields.read()));
            changed.run();
        });
    }

    static String from(Severity least) {
        return switch (least) {
            case INFO -> "Any severity";
            case WARNING -> "Warning and critical";
            case CRITICAL -> "Critical only";
        };
    }

    static String nameOf(UUID id, Map<UUID, String> names) {
        return names.getOrDefault(id, "One that was deleted");
    }

    private AlarmRoute.Form read() {
        List<AlarmRoute.Step> steps = rows.stream()
                .map(row -> new AlarmRoute.Step(
                        row.after().read(), List.copyOf(row.to().getValue())))
                .toList();
        return new AlarmRoute.Form(name.getValue(), severity.getValue(), policies.getValue(), steps);
    }

    private void addNextRow() {
        addRow(new AlarmRoute.Step(
                rows.isEmpty()
                        ? Duration.ZERO
                        : rows.get(rows.size() - 1).after().read().plus(USUAL_GAP),
                List.of()));
    }

    private void addRow(AlarmRoute.Step step) {
        IntegerField minutes = new IntegerField("After minutes");
        minutes.setValue(Math.toIntExact(step.after().toMinutes()));
        Row row = new Row(new Minutes(minutes, step.after()), several("Tell", destinations, step.destinations()));
        Div drawn = box("route-row", minutes, row.to());
        drawn.add(Buttons.quiet("Remove", () -> {
            rows.remove(row);
            list.remove(drawn);
            renumber();
        }));
        rows.add(row);
        list.add(drawn);
        renumber();
    }

    private void renumber() {
        for (int index = 0; index < rows.size(); index++) {
            dialog.register(
                    "steps[" + index + "].afterSeconds", rows.get(index).after().field());
            dialog.register("steps[" + index + "].destinations", rows.get(index).to());
        }
        more.setEnabled(rows.size() < AlarmRoutes.MAX_STEPS);
    }

    private static MultiSelectComboBox<UUID> several(String label, Map<UUID, String> names, Collection<UUID> chosen) {
        MultiSelectComboBox<UUID> field = new MultiSelectComboBox<>(label);
        field.setItemLabelGenerator(id -> nameOf(id, names));
        field.setItems(Stream.concat(names.keySet().stream(), chosen.stream())
                .distinct()
                .toList());
        field.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        field.setValue(chosen);
        return field;
    }
}
