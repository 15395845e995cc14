package dev.setpoint.ui.bulk;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.bulk.Job;
import dev.setpoint.domain.bulk.Jobs;
import dev.setpoint.domain.bulk.Operation;
import dev.setpoint.ui.frame.Address;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Grids;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.TabLink;
import dev.setpoint.ui.wording.Labels;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One bulk job, device by device. */
public final class JobPage extends TenantPage {
    private final UUID id;
    private final Job.@Nullable Result only;
    private final LiveRegion summary = new LiveRegion();
    private final LiveRegion tabs = new LiveRegion();
    private final Grid<Job.Item> grid = Grids.create();
    private final String name;
    private long listed;

    public JobPage(Visit visit, Address address) {
        super(visit);
        id = address.idOf("job");
        only = address.code("result", Job.Result.class).orElse(null);
        Operation operation = read().job().operation();
        name = operation.inWords();
        // A deleted device has no page to lead to.
        grid.addColumn(
                        operation instanceof Operation.Delete
                                ? Grids.text("", Job.Item::name)
                                : Grids.link(item -> visit.links().device(item.device()), Job.Item::name))
                .setHeader("Device")
                .setWidth("160px");
        grid.addColumn(Grids.badge(item -> Labels.of(item.result())))
                .setHeader("Result")
                .setWidth("150px")
                .setFlexGrow(0);
        grid.addColumn(Grids.text("mono muted", item -> item.device().value()))
                .setHeader("Id")
                .setWidth("160px")
                .setFlexGrow(0);
        grid.addColumn(Grids.text("muted", Job.Item::reason))
                .setHeader("Why")
                .setWidth("320px")
                .setFlexGrow(6);
        grid.setEmptyStateText("No device has this result now.");
        grid.setItems(
                        query -> visit
                                .useCases()
                                .jobs()
                                .items(visit.actor(), visit.tenantId(), id, only, Grids.window(query))
                                .items()
                                .stream(),
                        query -> Math.toIntExact(listed))
                .setIdentifierProvider(Job.Item::device);
        addClassName("fills");
        add(summary, box("card fills", tabs, grid));
    }

    @Override
    protected String title() {
        return name;
    }

    @Override
    protected void refresh() {
        Jobs.Progress progress = read();
        listed = only == null ? progress.devices() : JobParts.count(progress, only);
        String pace = progress.job().finishedAt() == null ? "It runs in the background. You can close this page." : "";
        summary.show(
                pageHeader(
                        name,
                        JobParts.state(progress),
                        JobParts.origin(progress.job(), visit.times()),
                        List.of(link(visit.links().jobs(), "All bulk jobs"))),
                box(
                        "card",
                        box(
                                "card-body",
                                box("spread", text("effort", JobParts.inWords(progress)), muted(pace)),
                                JobParts.meter(progress))));
        Div all = box("tabs", TabLink.all(visit.links().job(id), only == null, progress.devices()));
        JobParts.RESULTS.forEach(result -> all.add(TabLink.of(
                visit.links().job(id, result), result == only, Labels.of(result), JobParts.count(progress, result))));
        tabs.show(box("toolbar", all));
        grid.getDataProvider().refreshAll();
    }

    private Jobs.Progress read() {
        return visit.useCases().jobs().get(visit.actor(), visit.tenantId(), id);
    }
}
