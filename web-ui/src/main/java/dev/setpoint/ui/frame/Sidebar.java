package dev.setpoint.ui.frame;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.tag;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.twoLines;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.select.Select;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Labels;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** The navigation, the tenant switcher and the signed-in user. */
final class Sidebar extends Header {
    private final Installation installation;
    private final LiveRegion content = new LiveRegion();
    private List<String> path = List.of();

    Sidebar(Installation installation) {
        this.installation = installation;
        addClassName("sidebar");
        add(link("/", "brand", new Image("/static/logo.svg", ""), text("Setpoint")), content);
    }

    /** Takes the segments of an address, such as t, acme, devices. */
    void moveTo(List<String> segments) {
        path = segments;
        refresh();
        // On a phone the navigation is one row, which scrolls sideways.
        getElement()
                .executeJs(
                        "this.querySelector('[aria-current]')?.scrollIntoView({block: 'nearest', inline: 'center'})");
    }

    void refresh() {
        Actor actor = SignedIn.actor();
        List<Tenant> tenants = installation.useCases().tenants().open(actor);
        Optional<Visit> visit = tenants.stream()
                .filter(tenant -> tenant.id().value().equals(segment(1)))
                .findFirst()
                .or(() -> tenants.stream().findFirst())
                .map(tenant -> new Visit(installation, tenant));
        if (visit.isPresent()) {
            content.show(switcher(visit.get(), tenants), navigation(visit.get()), account(actor, role(visit.get())));
        } else {
            content.show(
                    tag("nav", platform(actor)), account(actor, actor.platform() ? "Platform admin" : "No tenant"));
        }
    }

    private static Component switcher(Visit visit, List<Tenant> tenants) {
        if (tenants.size() == 1) {
            return text("tenant-name", visit.tenant().name());
        }
        Select<Tenant> select = new Select<>();
        select.setAriaLabel("Tenant");
        select.setItems(tenants);
        select.setItemLabelGenerator(Tenant::name);
        select.setValue(visit.tenant());
        select.addValueChangeListener(
                change -> visit.go(new Links(change.getValue().id()).overview()));
        return LiveRegion.keyed(select, List.of(visit.tenant(), tenants));
    }

    private Component navigation(Visit visit) {
        Links links = visit.links();
        HtmlContainer navigation = tag(
                "nav",
                item(links.overview(), "overview", "Overview"),
                item(links.devices(), "devices", "Devices"),
                text("nav-group", "Watch"),
                withAlarmCount(item(links.alarms(), "alarms", "Alarms"), visit),
                item(links.policies(), "policies", "Policies"),
                item(links.charts(List.of()), "charts", "Charts"),
                item(links.reports(List.of()), "reports", "Reports"),
                item(links.notifications(), "notifications", "Notifications"),
                text("nav-group", "Configure"),
                withDriftCount(item(links.drift(), "drift", "Drift"), visit),
                item(links.profiles(), "profiles", "Profiles"),
                withWaitingCount(item(links.rollouts(), "rollouts", "Rollouts"), visit),
                item(links.schedules(), "schedules", "Schedules"),
                item(links.firmware(), "firmware", "Firmware"),
                text("nav-group", "Set up"),
                item(links.connections(), "connections", "Connections"),
                item(links.payloads(), "payloads", "Payloads"));
        if (visit.may(Role.ADMIN)) {
            navigation.add(item(links.settings(), "settings", "Settings"), item(links.audit(), "audit", "Audit log"));
        }
        navigation.add(platform(visit.actor()));
        return navigation;
    }

    private Component platform(Actor actor) {
        return actor.platform() ? item(Links.PLATFORM, "tenants", "Tenants") : nothing();
    }

    private Anchor item(String href, String section, String label) {
        Anchor item = link(href, "nav-item", text("icon icon-" + section, ""), text(label));
        if (section.equals(currentSection())) {
            item.getElement().setAttribute("aria-current", "page");
        }
        return item;
    }

    private static Anchor withDriftCount(Anchor item, Visit visit) {
        var drifted = DeviceFilter.of(new Criterion.InState(SyncState.DRIFTED));
        return withCount(item, visit.countDevices(drifted), Tone.DRIFT);
    }

    private static Anchor withAlarmCount(Anchor item, Visit visit) {
        return withCount(
                item,
                visit.useCases()
                        .alarms()
                        .list(visit.actor(), visit.tenantId(), AlarmQuery.in(Alarm.State.OPEN), Window.first(1))
                        .total(),
                Tone.BAD);
    }

    /** Counts the rollouts that wait for someone's decision. */
    private static Anchor withWaitingCount(Anchor item, Visit visit) {
        var waiting = EnumSet.of(RolloutState.AWAITING_APPROVAL, RolloutState.HALTED);
        return withCount(
                item,
                visit.useCases()
                        .rollouts()
                        .list(visit.actor(), visit.tenantId(), waiting, Window.first(1))
                        .total(),
                Tone.CAUTION);
    }

    private static Anchor withCount(Anchor item, long count, Tone tone) {
        if (count > 0) {
            item.add(text("nav-count " + tone.className(), Amounts.number(count)));
        }
        return item;
    }

    private String currentSection() {
        return switch (segment(2)) {
            case "" -> segment(0).equals("t") ? "overview" : segment(0);
            case "discovered", "import", "jobs" -> "devices";
            default -> segment(2);
        };
    }

    private String segment(int index) {
        return index < path.size() ? path.get(index) : "";
    }

    private static String role(Visit visit) {
        Actor actor = visit.actor();
        return actor.platform()
                ? "Platform admin"
                : actor.roleIn(visit.tenantId()).map(Labels::role).orElse("");
    }

    private static Component account(Actor actor, String role) {
        HtmlContainer signOut = tag("form", new NativeButton("Sign out"));
        signOut.getElement().setAttribute("method", "post").setAttribute("action", "/sign-out");
        Anchor password = link("/password", "Change password");
        password.setRouterIgnore(true);
        return box(
                "account",
                twoLines(text("strong", actor.name()), role),
                actor.isLocalAccount() ? password : nothing(),
                signOut);
    }
}
