package dev.setpoint.ui.connection;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.empty;
import static dev.setpoint.ui.kit.Parts.fact;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.mono;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionHealth;
import dev.setpoint.domain.fleet.Connections;
import dev.setpoint.ui.frame.DeviceQuery;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Tone;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The tenant's network servers, and how each is doing. */
public final class ConnectionsPage extends TenantPage {
    /** Six uplinks at the factory's interval. */
    private static final Duration QUIET_AFTER = Duration.ofHours(2);

    private final LiveRegion content = new LiveRegion();

    public ConnectionsPage(Visit visit) {
        super(visit);
        add(content);
    }

    @Override
    protected String title() {
        return "Connections";
    }

    @Override
    protected void refresh() {
        List<Connections.Summary> all = visit.useCases().connections().list(visit.actor(), visit.tenantId());
        boolean admin = visit.may(Role.ADMIN);
        Component none = box(
                "card",
                empty(
                        "No connections yet",
                        (admin ? "Add" : "Ask an admin to add")
                                + " the application in The Things Stack that your sensors are in."
                                + " Its other integrations keep working."));
        content.show(
                pageHeader(
                        "Connections",
                        "The network servers through which devices are heard and commands are sent.",
                        admin
                                ? Buttons.primary("Add a connection", () -> new ConnectionDialog(visit).create())
                                : nothing()),
                all.isEmpty()
                        ? none
                        : box("stack", all.stream().map(this::connection).toList()));
    }

    private Component connection(Connections.Summary summary) {
        Connection connection = summary.connection();
        Label health = health(summary.health(), visit.times().now());
        Integer limit = connection.dailyDownlinkLimit();
        String devices = visit.links()
                .devices(DeviceQuery.of(
                        DeviceQuery.Facet.CONNECTION, connection.id().toString()));
        return card(
                box(
                        "card-header",
                        box("title-line", new H2(connection.name()), health.badge()),
                        visit.may(Role.ADMIN) ? actions(summary) : nothing()),
                box(
                        "card-body",
                        health.tone() == Tone.GOOD ? nothing() : callout(health.tone(), health.meaning()),
                        box(
                                "facts",
                                fact(
                                        connection.kind().label(),
                                        connection.baseUrl().toString()),
                                fact("Application", connection.applicationId()),
                                fact("Devices", link(devices, Words.count(summary.devices(), "device"))),
                                fact(
                                        "Last event",
                                        Optional.ofNullable(summary.health().lastEventAt())
                                                .map(visit.times()::relative)
                                                .orElse("never")),
                                fact("Downlink allowance", limit == null ? "no limit" : limit + " per device a day")),
                        fact("Webhook address", mono(visit.installation().publicAddress(connection.webhookPath())))));
    }

    private Component actions(Connections.Summary summary) {
        Connection connection = summary.connection();
        ConnectionDialog dialog = new ConnectionDialog(visit);
        return box(
                "actions",
                summary.devices() == 0
                        ? Buttons.about(connection, Buttons.danger("Remove", () -> dialog.remove(connection)))
                        : nothing(),
                Buttons.about(connection, Buttons.plain("New webhook secret", () -> dialog.renewSecret(connection))),
                Buttons.about(connection, Buttons.plain("Edit", () -> dialog.edit(connection))));
    }

    private static Label health(ConnectionHealth health, Instant now) {
        if (health.trouble() != null) {
            return new Label("Cannot send", Tone.BAD, health.trouble());
        }
        if (health.lastEventAt() == null) {
            return new Label(
                    "No events yet",
                    Tone.CAUTION,
                    "Nothing has come from its webhook. Once that is set up, the next uplink shows here.");
        }
        return health.lastEventAt().plus(QUIET_AFTER).isBefore(now)
                ? new Label(
                        "Quiet",
                        Tone.CAUTION,
                        "Events have stopped. Check that the network server has not paused or disabled the webhook.")
                : new Label("Receiving", Tone.GOOD);
    }
}
