package dev.setpoint.ui.settings;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.tenant.Preferences;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Segments;
import java.util.List;
import java.util.function.UnaryOperator;

/** How the tenant chooses to work. */
record PreferencesCard(Visit visit, Runnable changed) {
    Component draw() {
        Preferences chosen = visit.useCases().tenants().preferences(visit.actor(), visit.tenantId());
        return card(
                "Preferences",
                box(
                        "rows",
                        row(
                                "Temperatures",
                                "For pages, messages and reports. Devices' own settings and the API stay in °C.",
                                Segments.of(
                                        List.of(TemperatureUnit.values()),
                                        chosen.unit(),
                                        unit -> unit.symbolOf(Metric.TEMPERATURE),
                                        unit -> change(preferences -> preferences.withUnit(unit)))),
                        row(
                                "Gap repair",
                                chosen.gapRepair()
                                        ? "On. Devices that keep a log are asked for the readings that did not arrive, within their downlink allowance."
                                        : "Off. Readings that did not arrive stay missing.",
                                Buttons.plain(
                                        chosen.gapRepair() ? "Switch gap repair off" : "Switch gap repair on",
                                        () -> change(preferences -> preferences.withGapRepair(!chosen.gapRepair())))),
                        row(
                                "Approval",
                                chosen.approval()
                                        ? "Required. Each new rollout and schedule waits until someone other than its author approves it. Roll-backs and bulk jobs do not wait."
                                        : "Not required. An operator's rollouts and schedules start without a second person.",
                                Buttons.plain(
                                        chosen.approval() ? "Stop requiring approval" : "Require approval",
                                        () -> change(preferences -> preferences.withApproval(!chosen.approval()))))));
    }

    private static Component row(String name, String meaning, Component control) {
        return box("preference", twoLines(text("strong", name), meaning), control);
    }

    private void change(UnaryOperator<Preferences> change) {
        visit.useCases().tenants().changePreferences(visit.actor(), visit.tenantId(), change);
        changed.run();
    }
}
