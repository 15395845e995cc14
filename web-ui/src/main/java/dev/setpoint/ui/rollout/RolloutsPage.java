package dev.setpoint.ui.rollout;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.empty;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;

import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.ui.configure.AcrossDialog;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Extent;
import dev.setpoint.ui.kit.LiveRegion;
import java.util.EnumSet;

/** Every rollout, the newest first. */
public final class RolloutsPage extends TenantPage {
    private final LiveRegion content = new LiveRegion();
    private final Extent extent = new Extent(20, this::refresh);

    public RolloutsPage(Visit visit) {
        super(visit);
        add(
                pageHeader(
                        title(),
                        "Every change of settings and every action, and how it went on each device.",
                        visit.actor().platform()
                                ? Buttons.plain("Roll out across tenants", () -> new AcrossDialog(visit).open())
                                : nothing()),
                box("card", content));
    }

    @Override
    protected String title() {
        return "Rollouts";
    }

    @Override
    protected void refresh() {
        Page<RolloutProgress> page = visit.useCases()
                .rollouts()
                .list(visit.actor(), visit.tenantId(), EnumSet.allOf(RolloutState.class), extent.window());
        if (page.total() == 0) {
            content.show(empty(
                    "No rollouts yet",
                    "A rollout starts when an operator selects devices in the list and chooses Configure, or rolls out a profile.",
                    link(visit.links().devices(), "Go to devices")));
        } else {
            content.show(new RolloutTable(visit).full(page.items()), extent.footer(page));
        }
    }
}
