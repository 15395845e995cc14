package dev.setpoint.ui.bulk;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.empty;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static dev.setpoint.ui.kit.Parts.twoLines;

import dev.setpoint.domain.bulk.Jobs;
import dev.setpoint.domain.common.Page;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Extent;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Table;

/** Every bulk job, the newest first. */
public final class JobsPage extends TenantPage {
    private final LiveRegion content = new LiveRegion();
    private final Extent extent = new Extent(20, this::refresh);

    public JobsPage(Visit visit) {
        super(visit);
        add(
                pageHeader(title(), "Tagging, moving, retiring and the like, and how it went on each device."),
                box("card", content));
    }

    @Override
    protected String title() {
        return "Bulk jobs";
    }

    @Override
    protected void refresh() {
        Page<Jobs.Progress> page = visit.useCases().jobs().list(visit.actor(), visit.tenantId(), extent.window());
        if (page.total() == 0) {
            content.show(empty(
                    "No bulk jobs yet",
                    "A job starts when an operator selects devices in the list and chooses something under More.",
                    link(visit.links().devices(), "Go to devices")));
            return;
        }
        content.show(
                new Table<Jobs.Progress>()
                        .column(
                                "Job",
                                row -> twoLines(
                                        link(
                                                visit.links().job(row.job().id()),
                                                row.job().operation().inWords()),
                                        JobParts.origin(row.job(), visit.times())))
                        .column("State", row -> JobParts.state(row).badge())
                        .column("Progress", row -> box("progress", JobParts.meter(row), muted(JobParts.inWords(row))))
                        .stacking(page.items()),
                extent.footer(page));
    }
}
