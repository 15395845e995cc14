package dev.setpoint.ui.notification;

import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;

import dev.setpoint.domain.escalation.AlarmRoute;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.MailServer;
import dev.setpoint.domain.notification.Destinations;
import dev.setpoint.domain.notification.Notifications;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Tone;
import java.util.List;

/** Destinations, the routes that lead alarms to them, and the delivery log. */
public final class NotificationsPage extends TenantPage {
    private final LiveRegion content = new LiveRegion();
    private final DeliveriesCard deliveries;

    public NotificationsPage(Visit visit) {
        super(visit);
        deliveries = new DeliveriesCard(visit, this::refresh);
        add(pageHeader(title(), "Who hears of alarms, and where readings are forwarded."), content);
    }

    @Override
    protected String title() {
        return "Notifications";
    }

    @Override
    protected void refresh() {
        Notifications notifications = visit.useCases().notifications();
        List<Destinations.Summary> all = notifications.destinations().list(visit.actor(), visit.tenantId());
        List<AlarmRoute> routes = notifications.routes().list(visit.actor(), visit.tenantId());
        List<Destination> forAlarms = all.stream()
                .map(Destinations.Summary::destination)
                .filter(destination -> !destination.kind().takesReadings())
                .toList();
        DestinationCards cards = new DestinationCards(visit, all, routes, this::refresh);
        content.show(
                notifications.destinations().hasMailServer()
                        ? nothing()
                        : callout(Tone.CAUTION, MailServer.MISSING + " Webhooks, Slack and Teams work without one."),
                cards.forAlarms(),
                new RoutesCard(visit, routes, forAlarms, this::refresh).draw(),
                cards.forReadings(),
                deliveries.draw(all));
    }
}
