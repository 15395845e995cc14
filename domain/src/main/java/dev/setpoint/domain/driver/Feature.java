package dev.setpoint.domain.driver;

import dev.setpoint.domain.firmware.Versions;
import java.util.List;
import java.util.stream.Stream;

/** A form of a setting, or an action, under a name that stands alone. */
public record Feature(String name, Versions firmware) {
    public static List<Feature> of(DeviceDriver driver) {
        Stream<Feature> forms = driver.settings().stream()
                .flatMap(spec -> spec.forms().stream().map(form -> new Feature(spec.nameOf(form), form.firmware())));
        return Stream.concat(
                        forms, driver.actions().stream().map(action -> new Feature(action.label(), action.firmware())))
                .toList();
    }
}
