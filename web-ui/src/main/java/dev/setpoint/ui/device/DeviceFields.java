package dev.setpoint.ui.device;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Fields;
import dev.setpoint.ui.wording.Tags;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields that adding, adopting and editing a device have in common. */
public final class DeviceFields {
    private DeviceFields() {}

    public static Select<String> model(Visit visit) {
        List<String> models = visit.useCases().drivers().all().stream()
                .map(DeviceDriver::model)
                .toList();
        return Fields.choice("Model", models, model -> model);
    }

    public static TextArea tags(Map<String, String> tags) {
        TextArea field = new TextArea("Tags");
        field.setValue(String.join("\n", Tags.inWords(tags)));
        field.setHelperText("One to a line, like site: north");
        return field;
    }

    static TextField firmware(@Nullable Version known) {
        return Fields.text(
                "Firmware version",
                known == null ? "" : known.toString(),
                "Declare it only if you are sure, since it decides which bytes are sent. Left empty, the device is asked.");
    }

    /** Shows the first field for the models that dial in, and the second for the others. */
    static void showByModel(Visit visit, Select<String> model, Component ifDialIn, Component otherwise) {
        Runnable update = () -> {
            boolean dialsIn =
                    visit.useCases().drivers().of(model.getValue()).dialIn().isPresent();
            ifDialIn.setVisible(dialsIn);
            otherwise.setVisible(!dialsIn);
        };
        model.addValueChangeListener(change -> update.run());
        update.run();
    }
}
