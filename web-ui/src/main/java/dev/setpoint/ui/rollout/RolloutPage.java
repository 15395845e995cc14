package dev.setpoint.ui.rollout;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.Target;
import dev.setpoint.domain.rollout.TargetQuery;
import dev.setpoint.domain.rollout.WaveTally;
import dev.setpoint.ui.frame.Address;
import dev.setpoint.ui.frame.Links;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Download;
import dev.setpoint.ui.kit.Grids;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.TabLink;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Labels;
import java.util.Objects;
import java.util.UUID;

/** One rollout as it converges, wave by wave and device by device. */
public final class RolloutPage extends TenantPage {
    private final UUID id;
    private final TargetQuery only;
    private final LiveRegion summary = new LiveRegion();
    private final LiveRegion tabs = new LiveRegion();
    private final Grid<Target> grid = Grids.create();
    private final Grid.Column<Target> waveColumn;
    private String name = "";
    private boolean watched;
    private long listed;

    public RolloutPage(Visit visit, Address address) {
        super(visit);
        id = address.idOf("rollout");
        only = new TargetQuery(
                address.code("outcome", Outcome.class).orElse(null),
                address.parameter("wave").map(RolloutPage::wave).orElse(null),
                address.parameter("silent").isPresent());
        grid.addColumn(Grids.link(target -> visit.links().device(target.device()), Target::name))
                .setHeader("Device")
                .setWidth("140px");
        grid.addColumn(Grids.badge(
                        target -> countsAsSilent(target) ? WaveTiles.FELL_SILENT : Labels.of(target.outcome())))
                .setHeader("Outcome")
                .setWidth("270px")
                .setFlexGrow(0);
        waveColumn = grid.addColumn(Grids.text("", target -> String.valueOf(target.wave() + 1)))
                .setHeader("Wave")
                .setWidth("64px")
                .setFlexGrow(0);
        grid.addColumn(Grids.text("", target -> Objects.toString(target.firmware(), "unknown")))
                .setHeader("Firmware")
                .setWidth("90px")
                .setFlexGrow(0);
        grid.addColumn(Grids.text("muted", this::why))
                .setHeader("Why")
                .setWidth("320px")
                .setFlexGrow(6);
        grid.setEmptyStateText("No device is listed here now.");
        grid.setItems(query -> targets(Grids.window(query)).items().stream(), query -> Math.toIntExact(listed))
                .setIdentifierProvider(Target::device);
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
        Rollout rollout = progress.rollout();
        name = rollout.name();
        watched = rollout.plan().staging() != null && rollout.state().isUnderWay();
        listed = only.equals(TargetQuery.ALL)
                ? progress.devices()
                : targets(Window.first(1)).total();
        summary.show(
                header(progress),
                standing(progress),
                overview(progress),
                new WaveTiles(visit, progress).draw(only.wave()));
        tabs.show(box("toolbar", tabs(progress), export()));
        waveColumn.setVisible(rollout.waves() > 1);
        grid.getDataProvider().refreshAll();
    }

    private Page<Target> targets(Window window) {
        return visit.useCases().rollouts().targets(visit.actor(), visit.tenantId(), id, only, window);
    }

    /** Silence is held against a change only while its waves are watched. */
    private boolean countsAsSilent(Target target) {
        return watched && target.fellSilent();
    }

    private String why(Target target) {
        return (countsAsSilent(target) ? "It has missed three uplinks since the change went out. " : "")
                + target.reason();
    }

    private Component header(RolloutProgress progress) {
        Rollout rollout = progress.rollout();
        String origin =
                "Created by " + rollout.createdBy() + ", " + visit.times().at(rollout.createdAt());
        return pageHeader(
                rollout.name(),
                Labels.of(rollout.state()),
                origin + " · " + new RolloutTable(visit).timing(rollout),
                new RolloutControls(visit, this::refresh).of(progress));
    }

    private Component standing(RolloutProgress progress) {
        Rollout rollout = progress.rollout();
        String note = rollout.course().note();
        return switch (rollout.state()) {
            case AWAITING_APPROVAL ->
                callout(
                        Tone.CAUTION,
                        "Nothing is sent until someone other than " + rollout.createdBy() + " approves it.");
            case HALTED ->
                callout(
                        Tone.BAD,
                        "It halted by itself. " + note + " No further command is handed over until someone decides.");
            case PAUSED ->
                callout(
                        Tone.CAUTION,
                        note
                                + " Commands are withdrawn from the network server where that is possible; one may arrive all the same.");
            case SCHEDULED, RUNNING, COMPLETED, CANCELLED, ROLLED_BACK ->
                note.isEmpty() ? nothing() : callout(Tone.NEUTRAL, note);
        };
    }

    private Component overview(RolloutProgress progress) {
        String pace = progress.rollout().state() == RolloutState.RUNNING
                ? "A sensor listens only after its own uplink, so this takes a few intervals. You can close this page."
                : "";
        return box(
                "card",
                box(
                        "card-body",
                        box("spread", text("effort", RolloutTable.inWords(progress)), muted(pace)),
                        RolloutTable.meter(progress),
                        new RolloutFacts(visit).of(progress.rollout())));
    }

    private Component tabs(RolloutProgress progress) {
        Links links = visit.links();
        Div all = box("tabs", TabLink.all(links.rollout(id), only.equals(TargetQuery.ALL), progress.devices()));
        for (Outcome outcome : RolloutTable.outcomes()) {
            all.add(TabLink.of(
                    links.rollout(id, outcome),
                    outcome == only.outcome(),
                    Labels.of(outcome),
                    progress.byOutcome().getOrDefault(outcome, 0L)));
        }
        all.add(TabLink.of(
                links.fellSilent(id),
                only.fellSilent(),
                WaveTiles.FELL_SILENT,
                progress.waves().stream().mapToLong(WaveTally::fellSilent).sum()));
        return all;
    }

    private Component export() {
        return Download.of(
                visit.useCases().spreadsheets(),
                "rollout-" + id,
                () -> visit.useCases().rollouts().result(visit.actor(), visit.tenantId(), id, only));
    }

    /** The address counts waves from 1, as people do. */
    private static int wave(String number) {
        if (!number.matches("[1-9]\\d?")) {
            throw Problem.invalid("wave", Text.quoted(number) + " is not the number of a wave.");
        }
        return Integer.parseInt(number) - 1;
    }
}
