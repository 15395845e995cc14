package dev.setpoint.ui.connection;

import static dev.setpoint.ui.kit.Parts.note;
import static java.util.stream.Collectors.toSet;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridMultiSelectionModel;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.fleet.DeviceForm;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.ServerAdmin;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setup.Onboarding;
import dev.setpoint.ui.device.AdoptionFields;
import dev.setpoint.ui.device.DeviceFields;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Grids;
import dev.setpoint.ui.kit.Notices;
import dev.setpoint.ui.wording.Tags;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The dialogs that bring a network server's devices in, and register a new one on it. */
public record OnboardingDialogs(Visit visit, Connection connection) {

    public void importDevices() {
        List<Onboarding.Candidate> all = onboarding().candidates(visit.actor(), visit.tenantId(), connection.id());
        List<ServerAdmin.Listed> fresh = all.stream()
                .filter(candidate -> !candidate.registered())
                .map(Onboarding.Candidate::device)
                .toList();
        if (fresh.isEmpty()) {
            Notices.done("The server lists " + Words.count(all.size(), "device") + ". None is new to Setpoint.");
            return;
        }
        FormDialog dialog = new FormDialog("Import from " + connection.name());
        Grid<ServerAdmin.Listed> grid = picker(fresh);
        dialog.add(
                note(
                        "The server lists " + Words.count(all.size(), "device")
                                + "; these are new to Setpoint. Pick those of one model. Nothing is sent to them until you configure them."),
                grid);
        AdoptionFields fields = new AdoptionFields(visit, dialog);
        dialog.open("Import", () -> {
            Set<DeviceId> picked =
                    grid.getSelectedItems().stream().map(ServerAdmin.Listed::id).collect(toSet());
            if (picked.isEmpty()) {
                throw Problem.invalid("devices", "Pick at least one device.");
            }
            int imported =
                    onboarding().importDevices(visit.actor(), visit.tenantId(), connection.id(), fields.read(picked));
            Notices.done("Imported " + Words.count(imported, "device") + ".");
            visit.go(visit.links().devices());
        });
    }

    void register() {
        List<FieldSpec.Option> profiles = onboarding().profiles(visit.actor(), visit.tenantId(), connection.id());
        if (profiles.isEmpty()) {
            throw Problem.conflict(
                    "The server has no device profile. Create one there, for LoRaWAN 1.0.3 and your region.");
        }
        FormDialog dialog =
                new FormDialog("Register a device in " + connection.kind().label());
        TextField id =
                dialog.field("id", Fields.text("DevEUI", "", "The three codes are on the sticker in the device's box"));
        TextField joinEui = dialog.field("joinEui", Fields.text("AppEUI (JoinEUI)", "", ""));
        PasswordField appKey = dialog.field(
                "appKey", Fields.secret("AppKey", "It goes to the network server. Setpoint does not keep it."));
        Select<FieldSpec.Option> profile = dialog.field(
                "profile",
                Fields.choice(
                        connection.kind() == ServerKind.TTS ? "Frequency plan" : "Device profile",
                        profiles,
                        FieldSpec.Option::label));
        TextField name = dialog.field("name", Fields.text("Name", "", ""));
        Select<String> model = dialog.field("model", DeviceFields.model(visit));
        TextArea tags = dialog.field("tags", DeviceFields.tags(Map.of()));
        dialog.open("Register", () -> {
            var form = new DeviceForm(
                    DeviceId.parse("id", id.getValue()),
                    model.getValue(),
                    connection.id(),
                    name.getValue(),
                    Tags.parse(tags.getValue()),
                    null,
                    null);
            onboarding()
                    .register(
                            visit.actor(),
                            visit.tenantId(),
                            form,
                            new Onboarding.Keys(
                                    joinEui.getValue(),
                                    new Secret(appKey.getValue()),
                                    profile.getValue().code()));
            visit.go(visit.links().device(form.id()));
        });
    }

    private static Grid<ServerAdmin.Listed> picker(List<ServerAdmin.Listed> devices) {
        Grid<ServerAdmin.Listed> grid = Grids.create();
        grid.addColumn(Grids.text(
                        "mono", (ServerAdmin.Listed device) -> device.id().value()))
                .setHeader("DevEUI");
        grid.addColumn(Grids.text("", ServerAdmin.Listed::name)).setHeader("Name");
        grid.setItems(devices);
        grid.setHeight("220px");
        grid.getStyle().set("flex", "none");
        ((GridMultiSelectionModel<ServerAdmin.Listed>) grid.setSelectionMode(Grid.SelectionMode.MULTI)).selectAll();
        return grid;
    }

    private Onboarding onboarding() {
        return visit.useCases().onboarding();
    }
}
