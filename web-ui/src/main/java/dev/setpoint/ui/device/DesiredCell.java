package dev.setpoint.ui.device;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.rollout.Provenance;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.wording.Amounts;
import java.util.List;
import java.util.Locale;

/** A setting's desired value, where it comes from, and the values that it overrides. */
record DesiredCell(Visit visit, DeviceDriver driver, SettingKey key) {
    /** Takes the setting's layers, the winner first. */
    Component of(List<Provenance.Source> sources) {
        if (sources.isEmpty()) {
            return muted("not set");
        }
        Provenance.Source winner = sources.get(0);
        Div cell = box(
                "two-lines",
                text(value(winner)),
                link(address(winner), "small", text(Amounts.capitalised(origin(winner)))));
        sources.stream()
                .skip(1)
                .forEach(covered -> cell.add(link(
                        address(covered),
                        "muted",
                        muted("Overrides \"" + value(covered) + "\" (" + origin(covered) + ")"))));
        return cell;
    }

    private String value(Provenance.Source source) {
        return driver.describe(key, source.desired().value());
    }

    private String origin(Provenance.Source source) {
        Desired desired = source.desired();
        Desired.Origin origin = desired.origin();
        if (origin != null) {
            return desired.layer().label().toLowerCase(Locale.ROOT) + " " + source.name() + ", revision "
                    + origin.revision();
        }
        return (desired.layer() == Desired.Layer.RESTORED ? "rolled back by " : "set by ") + desired.requestedBy()
                + ", " + visit.times().relative(desired.since());
    }

    private String address(Provenance.Source source) {
        Desired.Origin origin = source.desired().origin();
        return origin != null
                ? visit.links().source(source.desired().layer(), origin)
                : visit.links().rollout(source.rollout());
    }
}
