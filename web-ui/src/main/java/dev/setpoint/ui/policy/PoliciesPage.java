package dev.setpoint.ui.policy;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.empty;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.policy.Policies;
import dev.setpoint.domain.policy.Rule;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Labels;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A tenant's alarm policies: its own, and those that are built in. */
public final class PoliciesPage extends TenantPage {
    private final LiveRegion content = new LiveRegion();

    public PoliciesPage(Visit visit) {
        super(visit);
        add(content);
    }

    @Override
    protected String title() {
        return "Alarm policies";
    }

    @Override
    protected void refresh() {
        Map<Boolean, List<Policies.Summary>> builtIn = policies().list(visit.actor(), visit.tenantId()).stream()
                .collect(Collectors.partitioningBy(summary -> summary.policy().isBuiltIn()));
        List<Policies.Summary> own = builtIn.getOrDefault(false, List.of());
        content.show(
                pageHeader(
                        title(),
                        "Say once what a group of devices must keep to. Setpoint programs them, and watches every reading.",
                        visit.may(Role.OPERATOR)
                                ? Buttons.primary("Create a policy", () -> PolicyDialog.create(visit, blank()))
                                : nothing()),
                card(
                        cardHeader("Limits", templates()),
                        own.isEmpty()
                                ? empty(
                                        "No limits yet",
                                        "A policy names some devices, such as all vaccine fridges, and the range that they must stay in.")
                                : table(own)),
                card("Built in", table(builtIn.getOrDefault(true, List.of()))));
    }

    private Component templates() {
        if (!visit.may(Role.OPERATOR)) {
            return nothing();
        }
        Div buttons = box("actions", muted("Start from"));
        policies()
                .templates(visit.actor(), visit.tenantId())
                .forEach(template ->
                        buttons.add(Buttons.plain(template.name(), () -> PolicyDialog.create(visit, template))));
        return buttons;
    }

    private Component table(List<Policies.Summary> policies) {
        TemperatureUnit unit = visit.unit();
        return box(
                "policies",
                new Table<Policies.Summary>()
                        .column(
                                "Policy",
                                row -> twoLines(
                                        link(
                                                visit.links()
                                                        .policy(row.policy().id()),
                                                "row-link",
                                                text(row.policy().rule().name())),
                                        Labels.purposeOf(row.policy().rule(), unit)))
                        .column(
                                "Applies to",
                                row -> twoLines(
                                        text(Amounts.capitalised(row.appliesTo())), Amounts.matching(row.matching())))
                        .column(
                                "Severity",
                                row -> Labels.of(row.policy().rule().severity()).badge())
                        .column(
                                "State",
                                row -> Labels.switchedOn(row.policy().rule().enabled())
                                        .badge())
                        .stacking(policies));
    }

    private static Rule blank() {
        return Rule.range(
                "",
                Selector.ALL,
                new Limits(Metric.TEMPERATURE, Reading.OWN_CHANNEL, null, null, BigDecimal.ZERO, null),
                Duration.ZERO);
    }

    private Policies policies() {
        return visit.useCases().policies();
    }
}
