package dev.setpoint.ui.device;

import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Edition;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.fleet.DeviceForm;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.wording.Tags;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds a device, or edits one. */
public record DeviceDialog(Visit visit) {
    public void add() {
        List<Connection> connections = visit.connections();
        if (connections.isEmpty()) {
            throw Problem.conflict("A device is reached through a network server. Add a connection first.");
        }
        FormDialog dialog = new FormDialog("Add a device");
        TextField id = dialog.field("id", Fields.text("DevEUI or IMEI", "", "Printed on the device's label"));
        TextField name = dialog.field("name", Fields.text("Name", "", ""));
        Select<String> model = dialog.field("model", DeviceFields.model(visit));
        Select<Connection> connection =
                dialog.field("connection", Fields.choice("Connection", connections, Connection::name));
        TextArea tags = dialog.field("tags", DeviceFields.tags(Map.of()));
        TextField firmware = dialog.field("firmware", DeviceFields.firmware(null));
        TextField networkId = dialog.field("networkId", networkId(null));
        PasswordField password = dialog.field(
                "password", Fields.secret("Password", "The one that the device has. Left empty, it is the factory's."));
        DeviceFields.showByModel(visit, model, password, networkId);
        model.addValueChangeListener(change -> connections.stream()
                .filter(each -> each.kind().isDialIn() == password.isVisible())
                .findFirst()
                .filter(fitting -> fitting.kind().isDialIn()
                        != connection.getValue().kind().isDialIn())
                .ifPresent(connection::setValue));
        connection.addValueChangeListener(change -> fitModel(model, change.getValue()));
        fitModel(model, connection.getValue());
        dialog.open("Add device", () -> {
            var form = new DeviceForm(
                    DeviceId.parse("id", id.getValue()),
                    model.getValue(),
                    connection.getValue().id(),
                    name.getValue(),
                    Tags.parse(tags.getValue()),
                    Fields.version("firmware", firmware),
                    Fields.given(networkId.getValue()).orElse(null),
                    password.isVisible() ? Fields.givenSecret(password) : null);
            visit.useCases().inventory().register(visit.actor(), visit.tenantId(), form);
            visit.go(visit.links().device(form.id()));
        });
    }

    void edit(Device device, Runnable saved) {
        DeviceForm shown = DeviceForm.of(device);
        FormDialog dialog = new FormDialog("Edit " + device.name());
        TextField name = dialog.field("name", Fields.text("Name", shown.name(), ""));
        Select<String> model = dialog.field("model", DeviceFields.model(visit));
        model.setValue(shown.model());
        model.setHelperText("Another model discards what is known of its firmware and settings");
        TextArea tags = dialog.field("tags", DeviceFields.tags(shown.tags()));
        TextField firmware = dialog.field("firmware", DeviceFields.firmware(shown.firmware()));
        TextField networkId = dialog.field("networkId", networkId(shown.networkId()));
        PasswordField password = dialog.field(
                "password",
                Fields.secret(
                        "Password",
                        "Only if the device has another than the stored one. This does not change the device's."));
        DeviceFields.showByModel(visit, model, password, networkId);
        dialog.open("Save", () -> {
            var entered = new DeviceForm(
                    shown.id(),
                    model.getValue(),
                    shown.connection(),
                    name.getValue(),
                    Tags.parse(tags.getValue()),
                    Fields.version("firmware", firmware),
                    Fields.given(networkId.getValue()).orElse(null),
                    Fields.givenSecret(password));
            visit.useCases().inventory().update(visit.actor(), visit.tenantId(), device.id(), now -> {
                UnaryOperator<DeviceForm> learn = form -> withLearnt(form, now, shown, entered);
                return Edition.replacing(learn.apply(shown), learn.apply(entered))
                        .apply(now);
            });
            saved.run();
        });
    }

    void delete(Device device) {
        FormDialog.confirm(
                "Delete " + device.name() + "?",
                "Its readings, commands and desired settings are deleted for good. The sensor itself stays as it is.",
                "Delete device",
                () -> {
                    visit.useCases().inventory().remove(visit.actor(), visit.tenantId(), device.id());
                    visit.go(visit.links().devices());
                });
    }

    /** The device may have reported another version or id since the dialog opened. In an untouched field, that is no conflict, and must stay. */
    private static DeviceForm withLearnt(DeviceForm form, DeviceForm now, DeviceForm shown, DeviceForm entered) {
        return new DeviceForm(
                form.id(),
                form.model(),
                now.connection(),
                form.name(),
                form.tags(),
                Objects.equals(entered.firmware(), shown.firmware()) ? now.firmware() : form.firmware(),
                Objects.equals(entered.networkId(), shown.networkId()) ? now.networkId() : form.networkId(),
                form.password());
    }

    /** Chooses a model that the connection can carry, unless one is chosen. */
    private void fitModel(Select<String> model, Connection connection) {
        Drivers drivers = visit.useCases().drivers();
        Stream.concat(Stream.of(drivers.of(model.getValue())), drivers.all().stream())
                .filter(driver ->
                        driver.dialIn().isPresent() == connection.kind().isDialIn())
                .findFirst()
                .ifPresent(driver -> model.setValue(driver.model()));
    }

    private static TextField networkId(@Nullable String known) {
        return Fields.text(
                "Id on the network server",
                requireNonNullElse(known, ""),
                "Left empty, it is learnt from the next uplink");
    }
}
