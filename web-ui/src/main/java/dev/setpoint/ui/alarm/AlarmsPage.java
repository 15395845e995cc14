package dev.setpoint.ui.alarm;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.cardNote;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.ui.frame.Address;
import dev.setpoint.ui.frame.AlarmFilter;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Download;
import dev.setpoint.ui.kit.Extent;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.TabLink;
import dev.setpoint.ui.kit.Tone;
import java.util.stream.Stream;

/** The alarms that are open, those that nobody has acknowledged, and those that are over. */
public final class AlarmsPage extends TenantPage {
    private final AlarmFilter filter;
    private final LiveRegion content = new LiveRegion();
    private final Extent extent = new Extent(50, this::refresh);

    public AlarmsPage(Visit visit, Address address) {
        super(visit);
        filter = AlarmFilter.parse(address);
        add(
                pageHeader(
                        title(),
                        "One for each excursion, the newest first.",
                        link(visit.links().policies(), "Alarm policies"),
                        Download.of(
                                visit.useCases().spreadsheets(),
                                "alarms",
                                () -> visit.useCases()
                                        .exports()
                                        .alarms(visit.actor(), visit.tenantId(), filter.toQuery()))),
                narrowing(),
                content);
    }

    @Override
    protected String title() {
        return "Alarms";
    }

    @Override
    protected void refresh() {
        Page<AlarmStore.Listed> page = list(filter, extent.window());
        content.show(box(
                "card",
                box(
                        "toolbar",
                        box(
                                "tabs",
                                Stream.of(AlarmFilter.Tab.values())
                                        .map(this::tab)
                                        .toList())),
                page.total() == 0
                        ? cardNote(filter.tab() == AlarmFilter.Tab.OPEN ? "No alarm is open." : "There are none.")
                        : new AlarmTable(visit).of(page.items(), this::refresh),
                extent.footer(page)));
    }

    private Component narrowing() {
        if (filter.device() == null && filter.policy() == null) {
            return nothing();
        }
        return callout(
                Tone.NEUTRAL,
                "Only the alarms of one " + (filter.device() == null ? "policy" : "device") + " are shown.",
                link(visit.links().alarms(), "Show all"));
    }

    private Component tab(AlarmFilter.Tab tab) {
        String href = visit.links().alarms(filter.on(tab));
        boolean current = tab == filter.tab();
        long count = list(filter.on(tab), Window.first(1)).total();
        return switch (tab) {
            case OPEN -> TabLink.of(href, current, new Label("Open", Tone.BAD), count);
            case UNACKNOWLEDGED -> TabLink.of(href, current, new Label("Not acknowledged", Tone.CAUTION), count);
            case CLEARED -> TabLink.of(href, current, new Label("Cleared", Tone.NEUTRAL), count);
            case ALL -> TabLink.all(href, current, count);
        };
    }

    private Page<AlarmStore.Listed> list(AlarmFilter which, Window window) {
        return visit.useCases().alarms().list(visit.actor(), visit.tenantId(), which.toQuery(), window);
    }
}
