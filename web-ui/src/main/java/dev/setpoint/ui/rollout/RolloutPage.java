package dev.setpoint.ui.rollout;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.fact;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.data.provider.Query;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.rollout.Control;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.Target;
import dev.setpoint.domain.rollout.TargetQuery;
import dev.setpoint.ui.frame.Address;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Grids;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Labels;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One rollout as it converges, device by device. */
public final class RolloutPage extends TenantPage {
    private final UUID id;
    private final @Nullable Outcome only;
    private final LiveRegion summary = new LiveRegion();
    private final LiveRegion tabs = new LiveRegion();
    private final Grid<Target> grid = Grids.create();
    private String name = "";
    private long listed;

    public RolloutPage(Visit visit, Address address) {
        super(visit);
        id = Address.uuid(address.id()).orElseThrow(() -> Problem.notFound("rollout " + Text.quoted(address.id())));
        only = address.parameter("outcome")
                .map(code -> Codes.parse(Outcome.class, "outcome", code))
                .orElse(null);
        grid.addColumn(Grids.link(target -> visit.links().device(target.device()), Target::name))
                .setHeader("Device")
                .setWidth("200px");
        grid.addColumn(Grids.badge(target -> Labels.of(target.outcome())))
                .setHeader("Outcome")
                .setWidth("250px")
                .setFlexGrow(0);
        grid.addColumn(Grids.text("muted", Target::reason))
                .setHeader("Why")
                .setWidth("320px")
                .setFlexGrow(6);
        grid.setEmptyStateText("No device has this outcome now.");
        grid.setItems(this::fetch, query -> Math.toIntExact(listed)).setIdentifierProvider(Target::device);
        addClassName("fills");
        add(summary, box("card fills", tabs, grid));
    }

    @Override
    protected String title() {
        return name;
    }

    @Override
    protected void refresh() {
        RolloutProgress progress = visit.useCases().rollouts().get(visit.actor(), visit.tenantId(), id);
        name = progress.rollout().name();
        listed = only == null ? progress.devices() : progress.byOutcome().getOrDefault(only, 0L);
        summary.show(header(progress.rollout()), overview(progress));
        tabs.show(box("toolbar", tabs(progress)));
        grid.getDataProvider().refreshAll();
    }

    private Stream<Target> fetch(Query<Target, Void> query) {
        return visit
                .useCases()
                .rollouts()
                .targets(visit.actor(), visit.tenantId(), id, TargetQuery.with(only), Grids.window(query))
                .items()
                .stream();
    }

    private Component header(Rollout rollout) {
        boolean cancellable = rollout.state() == RolloutState.SCHEDULED && visit.may(Role.OPERATOR);
        String origin =
                "Created by " + rollout.createdBy() + ", " + visit.times().at(rollout.createdAt());
        return box(
                "page-header",
                box(
                        "page-title",
                        box(
                                "title-line",
                                new H1(rollout.name()),
                                Labels.of(rollout.state()).badge()),
                        muted(origin + " · " + new RolloutTable(visit).timing(rollout))),
                cancellable ? Buttons.plain("Cancel rollout", this::cancel) : nothing());
    }

    private Component overview(RolloutProgress progress) {
        Drivers drivers = visit.useCases().drivers();
        Div settings = box("facts");
        progress.rollout()
                .change()
                .settings()
                .forEach((key, value) -> settings.add(fact(drivers.label(key), drivers.describe(key, value))));
        Optional.ofNullable(progress.rollout().change().action())
                .ifPresent(action -> settings.add(fact("Action", drivers.describe(action))));
        String pace = progress.rollout().state() == RolloutState.RUNNING
                ? "A sensor listens only after its own uplink, so this takes a few intervals. You can close this page."
                : "";
        return box(
                "card",
                box(
                        "card-body",
                        box("spread", text("effort", RolloutTable.inWords(progress)), muted(pace)),
                        RolloutTable.meter(progress),
                        settings));
    }

    private Component tabs(RolloutProgress progress) {
        Div all = box("tabs", tab(visit.links().rollout(id), only == null, nothing(), "All", progress.devices()));
        for (Outcome outcome : RolloutTable.outcomes()) {
            long count = progress.byOutcome().getOrDefault(outcome, 0L);
            Component dot = text("dot " + Labels.of(outcome).tone().className(), "");
            all.add(
                    count > 0 || outcome == only
                            ? tab(visit.links().rollout(id, outcome), outcome == only, dot, outcome.label(), count)
                            : nothing());
        }
        return all;
    }

    private static Component tab(String href, boolean current, Component dot, String label, long count) {
        Anchor tab = link(href, "tab", dot, text(label), text("strong", Amounts.number(count)));
        if (current) {
            tab.getElement().setAttribute("aria-current", "true");
        }
        return tab;
    }

    private void cancel() {
        FormDialog.confirm(
                "Cancel this rollout?", "It has not started, so no device changes.", "Cancel rollout", () -> {
                    visit.useCases().steering().steer(visit.actor(), visit.tenantId(), id, Control.CANCEL);
                    refresh();
                });
    }
}
