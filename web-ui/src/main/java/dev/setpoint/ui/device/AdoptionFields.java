package dev.setpoint.ui.device;

import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.fleet.Adoption;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.wording.Tags;
import java.util.Map;
import java.util.Set;

/** Takes what devices have in common when they are registered together. */
public final class AdoptionFields {
    private final Select<String> model;
    private final TextArea tags;
    private final TextField firmware;

    public AdoptionFields(Visit visit, FormDialog dialog) {
        model = dialog.field("model", DeviceFields.model(visit));
        tags = dialog.field("tags", DeviceFields.tags(Map.of()));
        firmware = dialog.field("firmware", DeviceFields.firmware(null));
    }

    public Adoption read(Set<DeviceId> devices) {
        return new Adoption(
                devices, model.getValue(), Tags.parse(tags.getValue()), Fields.version("firmware", firmware));
    }
}
