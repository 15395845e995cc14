package dev.setpoint.ui.alarm;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.pageHeader;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.common.Page;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Extent;
import dev.setpoint.ui.kit.LiveRegion;

/** The alarms that are open, and those that are over. */
public final class AlarmsPage extends TenantPage {
    private final LiveRegion content = new LiveRegion();
    private final Extent open = new Extent(50, this::refresh);
    private final Extent cleared = new Extent(20, this::refresh);

    public AlarmsPage(Visit visit) {
        super(visit);
        add(pageHeader(title(), "Raised by devices that report their own alarms, such as the GL601."), content);
    }

    @Override
    protected String title() {
        return "Alarms";
    }

    @Override
    protected void refresh() {
        content.show(
                list("Open", Alarm.State.OPEN, open, "No alarm is open."),
                list("Cleared", Alarm.State.CLEARED, cleared, "None yet."));
    }

    private Component list(String title, Alarm.State state, Extent extent, String ifNone) {
        Page<AlarmStore.Listed> page =
                visit.useCases().alarms().list(visit.actor(), visit.tenantId(), AlarmQuery.in(state), extent.window());
        return card(
                title,
                page.total() == 0 ? box("card-body", note(ifNone)) : new AlarmTable(visit).of(page.items(), true),
                extent.footer(page));
    }
}
