package dev.setpoint.domain.notification;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.escalation.Scribe;
import dev.setpoint.domain.forward.Forwarded;
import dev.setpoint.domain.notice.Courier;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Letter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Sends tests, by the way that real messages take. */
public final class Probes {
    private static final int MAX_PER_MINUTE = 5;

    private final Basics basics;
    private final NotificationStores stores;
    private final FleetStore fleet;
    private final Scribe scribe;
    private final Forwarded.Format readings;
    private final Courier courier;

    public Probes(
            Basics basics,
            NotificationStores stores,
            FleetStore fleet,
            Scribe scribe,
            Forwarded.Format readings,
            Courier courier) {
        this.basics = basics;
        this.stores = stores;
        this.fleet = fleet;
        this.scribe = scribe;
        this.readings = readings;
        this.courier = courier;
    }

    /** Sends a test now, even in quiet hours or to a destination that is switched off, and returns how it ended. */
    public Delivery send(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        Destination destination =
                stores.destinations().find(tenant, id).orElseThrow(() -> Problem.notFound("destination " + id));
        Instant now = basics.clock().instant();
        long recent = stores.deliveries().since(destination.lane(), now.minus(Duration.ofMinutes(1))).stream()
                .filter(delivery -> delivery.content() == Delivery.Content.TEST)
                .count();
        if (recent >= MAX_PER_MINUTE) {
            throw Problem.of(
                    Problem.Kind.TOO_MANY,
                    "A destination gets at most " + MAX_PER_MINUTE + " tests a minute. Try again shortly.");
        }
        Letter letter =
                switch (destination.kind()) {
                    case EMAIL, WEBHOOK, SLACK, TEAMS -> scribe.test(destination, actor.name(), now);
                    case READINGS -> readings.test(destination, null);
                    case DATACAKE -> readings.test(destination, anyDatacakeId(destination));
                };
        basics.transactions()
                .run(() -> basics.audit().record(actor, tenant, "destination.test", destination.name(), ""));
        return courier.sendAtOnce(destination, letter);
    }

    private UUID anyDatacakeId(Destination destination) {
        DeviceFilter filter = destination.devices().toFilter();
        List<Device> page = fleet.walk(destination.tenant(), filter, null, Window.MAX_LIMIT);
        while (!page.isEmpty()) {
            Optional<UUID> id = page.stream()
                    .flatMap(device -> Forwarded.datacakeId(device).stream())
                    .findFirst();
            if (id.isPresent()) {
                return id.get();
            }
            page = fleet.walk(
                    destination.tenant(), filter, page.get(page.size() - 1).id(), Window.MAX_LIMIT);
        }
        throw Problem.conflict("None of its devices has the tag " + Text.quoted(Forwarded.DATACAKE_TAG)
                + " with its id at Datacake, so nothing would be sent. Tag them first.");
    }
}
