package dev.setpoint.ui.connection;

import static dev.setpoint.ui.kit.Parts.note;

import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.common.Edition;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.Sources;
import dev.setpoint.domain.setup.ConnectionForm;
import dev.setpoint.domain.setup.Connections;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Notices;
import org.jspecify.annotations.Nullable;

/** The dialog that creates or changes a cellular connection. */
record CellularDialog(Visit visit) {
    void open(@Nullable Connection old) {
        FormDialog dialog = new FormDialog(old == null ? "Connect cellular devices" : "Edit " + old.name());
        dialog.add(note(
                "A GL601 proves nothing about itself, and each command carries its password. So only these networks are"
                        + " let in: use a private APN or a VPN."));
        TextField name = dialog.field("name", Fields.text("Name", old == null ? "Cellular" : old.name(), ""));
        TextArea sources = dialog.field(Sources.FIELD, new TextArea("Source networks"));
        sources.setValue(old == null ? "" : String.join("\n", old.sources().ranges()));
        sources.setHelperText("One to a line, like 10.20.0.0/16. Your mobile operator knows them.");
        dialog.open(old == null ? "Add connection" : "Save", () -> {
            var form = ConnectionForm.cellular(name.getValue(), Fields.words(sources));
            Connections connections = visit.useCases().connections();
            if (old == null) {
                connections.create(visit.actor(), visit.tenantId(), form);
                Notices.done("The connection is added. Add its devices by IMEI next.");
            } else {
                connections.update(
                        visit.actor(), visit.tenantId(), old.id(), Edition.replacing(ConnectionForm.of(old), form));
                Notices.done("The connection is saved.");
            }
        });
    }
}
