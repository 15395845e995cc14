package dev.setpoint.ui.platform;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.empty;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;
import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantStatus;
import dev.setpoint.domain.audit.PlatformEntry;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.platform.Oversight;
import dev.setpoint.domain.tenant.Quotas;
import dev.setpoint.ui.frame.DeviceQuery;
import dev.setpoint.ui.frame.Installation;
import dev.setpoint.ui.frame.Links;
import dev.setpoint.ui.frame.Refreshed;
import dev.setpoint.ui.frame.SignedIn;
import dev.setpoint.ui.frame.TenantDialog;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Extent;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Labels;
import dev.setpoint.ui.wording.Times;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Every tenant's health, and what has been done to tenants. */
public abstract class PlatformView extends Div implements BeforeEnterObserver, HasDynamicTitle, Refreshed {
    /** Each tenant costs several counts, so not every poll reads them. */
    private static final int POLLS_PER_READ = 5;

    private final Installation installation;
    private final TenantControls controls;
    private final LiveRegion content = new LiveRegion();
    private final Extent tenants = new Extent(100, this::draw);
    private final Extent entries = new Extent(10, this::draw);
    private int polls;

    protected PlatformView(Installation installation) {
        this.installation = installation;
        this.controls = new TenantControls(installation, this::draw);
        addClassName("page");
        add(content);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        try {
            draw();
        } catch (Problem problem) {
            event.rerouteToError(problem, problem.explanation());
        }
    }

    @Override
    public String getPageTitle() {
        return "Tenants · Setpoint";
    }

    @Override
    public void refresh() {
        if (!SignedIn.actor().platform()) {
            content.show();
            UI.getCurrent().getPage().setLocation("/");
        } else if (++polls % POLLS_PER_READ == 0) {
            draw();
        }
    }

    private void draw() {
        Actor actor = SignedIn.actor();
        Page<Oversight.Health> health = installation.useCases().oversight().list(actor, tenants.window());
        Page<PlatformEntry> log = installation.useCases().audit().listForPlatform(actor, entries.window());
        Times times = new Times(installation.clock(), ZoneOffset.UTC);
        content.show(
                pageHeader(
                        "Tenants",
                        "Every customer of this installation.",
                        Buttons.primary("Create a tenant", () -> TenantDialog.open(installation))),
                box(
                        "card tenants",
                        health.total() == 0
                                ? empty(
                                        "No tenants yet",
                                        "A tenant is one customer or organisation, with its own devices and members.")
                                : table(health.items(), times),
                        tenants.footer(health)),
                log.total() == 0
                        ? nothing()
                        : card(
                                "Changes to tenants and accounts",
                                new Table<PlatformEntry>()
                                        .column("When, in UTC", entry -> text("nowrap", times.exactly(entry.at())))
                                        .text("Who", PlatformEntry::actor)
                                        .column("Action", entry -> text("nowrap", Labels.action(entry.action())))
                                        .column("Subject", entry -> text("nowrap", entry.subject()))
                                        .text("Before", PlatformEntry::before)
                                        .text("After", PlatformEntry::after)
                                        .stacking(log.items()),
                                entries.footer(log)));
    }

    private Component table(List<Oversight.Health> rows, Times times) {
        return new Table<Oversight.Health>()
                .column(
                        "Tenant",
                        row -> twoLines(
                                row.tenant().status() == TenantStatus.DELETING
                                        ? text(row.tenant().name())
                                        : link(
                                                new Links(row.tenant().id()).overview(),
                                                "row-link",
                                                text(row.tenant().name())),
                                row.tenant().id().value()))
                .column("State", row -> twoLines(state(row).badge(), String.join(" ", row.troubles())))
                .column(
                        "Devices",
                        row -> twoLines(
                                text(Amounts.number(row.devices())
                                        + Optional.ofNullable(
                                                        row.tenant().quotas().devices())
                                                .map(most -> " of " + Amounts.number(most))
                                                .orElse("")),
                                Amounts.number(row.inSync()) + " in sync"))
                .column("Needs attention", PlatformView::attention)
                .column(
                        "Last event",
                        row -> twoLines(
                                text(row.lastEventAt() == null ? "never" : times.relative(row.lastEventAt())),
                                limits(row.tenant().quotas())))
                .column("", row -> controls.of(row.tenant()))
                .stacking(rows);
    }

    private static Label state(Oversight.Health row) {
        return switch (row.tenant().status()) {
            case ACTIVE ->
                row.troubles().isEmpty() ? new Label("Active", Tone.GOOD) : new Label("Connection trouble", Tone.BAD);
            case SUSPENDED -> new Label("Suspended", Tone.CAUTION);
            case DELETING -> new Label("Being deleted", Tone.NEUTRAL);
        };
    }

    private static Component attention(Oversight.Health row) {
        Div counts = box("two-lines");
        BiConsumer<Long, Component> unlessNone = (count, line) -> {
            if (count > 0) {
                counts.add(line);
            }
        };
        Links links = new Links(row.tenant().id());
        unlessNone.accept(row.openAlarms(), link(links.alarms(), Words.count(row.openAlarms(), "open alarm")));
        unlessNone.accept(row.drifted(), link(links.drift(), Amounts.number(row.drifted()) + " drifted"));
        unlessNone.accept(
                row.silent(), link(links.devices(DeviceQuery.SILENT), Amounts.number(row.silent()) + " silent"));
        unlessNone.accept(
                row.failedDeliveries(),
                link(links.notifications(), Words.count(row.failedDeliveries(), "failed message")));
        return counts.getComponentCount() == 0 ? muted("Nothing") : counts;
    }

    private static String limits(Quotas quotas) {
        return Stream.concat(
                        Stream.ofNullable(quotas.eventsPerMinute())
                                .map(rate -> "up to " + Amounts.number(rate) + " a minute"),
                        Stream.ofNullable(quotas.retention().readingDays())
                                .map(days -> "kept " + Words.count(days, "day")))
                .collect(joining(", "));
    }
}
