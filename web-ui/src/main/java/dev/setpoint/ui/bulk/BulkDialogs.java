package dev.setpoint.ui.bulk;

import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import dev.setpoint.domain.bulk.Jobs;
import dev.setpoint.domain.bulk.Operation;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.ui.configure.Confirmation;
import dev.setpoint.ui.device.DeviceFields;
import dev.setpoint.ui.firmware.DeclareDialog;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Notices;
import dev.setpoint.ui.wording.Tags;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;

/** Asks what each bulk operation needs to know, and starts its job. */
public final class BulkDialogs {
    private final Visit visit;
    private final DeviceFilter devices;
    private final String subject;
    private final Consumer<Jobs.Progress> started;

    private BulkDialogs(Visit visit, DeviceFilter devices, String subject, Consumer<Jobs.Progress> started) {
        this.visit = visit;
        this.devices = devices;
        this.subject = subject;
        this.started = started;
    }

    /** Goes on to the job's page. */
    public static BulkDialogs forDevices(Visit visit, DeviceFilter devices) {
        long count = visit.countDevices(devices);
        return new BulkDialogs(
                visit,
                devices,
                Words.count(count, "device"),
                job -> visit.go(visit.links().job(job.job().id())));
    }

    /** Stays on the device's page, which shows the result. */
    public static BulkDialogs forDevice(Visit visit, Device device) {
        return new BulkDialogs(
                visit,
                DeviceFilter.only(device.id()),
                device.name(),
                job -> Notices.done("Started. The result shows here, and under Bulk jobs."));
    }

    public void tag() {
        FormDialog dialog = new FormDialog("Tag " + subject);
        dialog.add(
                note("A tag replaces one with the same key. Devices that come to match a profile get its settings."));
        TextArea tags = dialog.field("tags", DeviceFields.tags(Map.of()));
        dialog.open("Add tags", () -> start(new Operation.Tag(Tags.parse(tags.getValue())), ""));
    }

    public void untag() {
        FormDialog dialog = new FormDialog("Remove tags from " + subject);
        dialog.add(
                note(
                        "A device that no longer matches a profile leaves it, and keeps what it holds unless another profile applies."));
        List<String> known = visit.useCases().fleet().filterChoices(visit.actor(), visit.tenantId()).tags().stream()
                .map(Criterion.Tagged::key)
                .distinct()
                .sorted()
                .toList();
        MultiSelectComboBox<String> keys = dialog.field("tags", new MultiSelectComboBox<>("Tags to remove", known));
        keys.setHelperText("Whatever their value is");
        keys.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        dialog.open("Remove tags", () -> start(new Operation.Untag(keys.getValue()), ""));
    }

    public void declareFirmware() {
        DeclareDialog.ask(subject, version -> start(new Operation.DeclareFirmware(version), ""));
    }

    public void move() {
        FormDialog dialog = new FormDialog("Move " + subject + " to another connection");
        dialog.add(note("This changes where Setpoint reaches them. Register them on that network server yourself."));
        Select<Connection> connection =
                dialog.field("connection", Fields.choice("Connection", visit.connections(), Connection::name));
        dialog.open("Move", () -> start(new Operation.Move(chosen(connection)), ""));
    }

    public void transfer() {
        List<Tenant> others = visit.useCases().tenants().list(visit.actor()).stream()
                .filter(tenant -> !tenant.id().equals(visit.tenantId()))
                .toList();
        if (others.isEmpty()) {
            throw Problem.conflict("There is no other tenant. Create one under Tenants.");
        }
        FormDialog dialog = new FormDialog("Move " + subject + " to another tenant");
        dialog.add(note("They are registered there and retired here. Their readings and history stay in "
                + visit.tenant().name() + "."));
        Select<Tenant> tenant = dialog.field("tenant", Fields.choice("Tenant", others, Tenant::name));
        Select<Connection> connection = dialog.field(
                "connection", Fields.choice("Connection there", connectionsOf(tenant.getValue()), Connection::name));
        tenant.addValueChangeListener(change -> {
            List<Connection> theirs = connectionsOf(change.getValue());
            connection.setItems(theirs);
            theirs.stream().findFirst().ifPresent(connection::setValue);
        });
        dialog.open("Move", () -> start(new Operation.Transfer(tenant.getValue().id(), chosen(connection)), ""));
    }

    public void clearOverrides() {
        FormDialog.ask(
                "Clear the overrides of " + subject + "?",
                "Values that were set by hand are dropped. Where a profile has a value, that is sent instead, at once and not in waves. Any other setting is no longer managed, and stays as it is on the device.",
                "Clear overrides",
                () -> start(new Operation.ClearOverrides(), ""));
    }

    public void retire() {
        FormDialog.confirm(
                "Retire " + subject + "?",
                "A retired device gets no commands, and leaves lists and profiles. Its history stays. You can find it under the state Retired, and reinstate it.",
                "Retire",
                () -> start(new Operation.Retire(), ""));
    }

    public void reinstate() {
        FormDialog.ask(
                "Reinstate " + subject + "?",
                "A retired device goes back into service, and gets the settings of the profiles that it matches.",
                "Reinstate",
                () -> start(new Operation.Reinstate(), ""));
    }

    public void delete() {
        long count = visit.countDevices(devices);
        FormDialog dialog = new FormDialog("Delete " + subject + "?");
        Confirmation confirmation = new Confirmation(dialog.form());
        confirmation.askFor(Jobs.confirmationOfDeleting(count));
        dialog.add(
                note(
                        "Readings, commands and desired settings are deleted for good. To keep the history, retire instead."),
                confirmation);
        dialog.openDestructive("Delete", () -> start(new Operation.Delete(), confirmation.read()));
    }

    private void start(Operation operation, String confirmation) {
        started.accept(
                visit.useCases().jobs().start(visit.actor(), visit.tenantId(), devices, operation, confirmation));
    }

    private List<Connection> connectionsOf(Tenant other) {
        return new Visit(visit.installation(), other).connections();
    }

    private static UUID chosen(Select<Connection> connection) {
        return connection
                .getOptionalValue()
                .orElseThrow(() -> Problem.invalid("connection", "That tenant has no connection. Add one first."))
                .id();
    }
}
