package dev.setpoint.persistence.notification;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.access.TenantStatus;
import dev.setpoint.domain.audit.AuditLog;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.domain.notice.DeliveryStore;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Lane;
import dev.setpoint.domain.notice.Letter;
import dev.setpoint.domain.notice.Manners;
import dev.setpoint.domain.notification.NotificationStores;
import dev.setpoint.persistence.StoreTest;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;

/** Each test has a destination for mail, with the same id in both tenants. */
abstract class WithOutbox extends StoreTest {
    NotificationStores own;
    DeliveryStore deliveries;
    Destination desk;
    Lane lane;
    Lane foreignLane;

    @BeforeEach
    void addDestinations() {
        own = stores.notifications();
        deliveries = own.deliveries();
        desk = destination(acme, uniqueId());
        lane = desk.lane();
        foreignLane = new Lane(globex, desk.id());
        write(() -> {
            own.destinations().save(desk, null);
            own.destinations().save(destination(globex, desk.id()), null);
        });
    }

    static Destination destination(TenantId tenant, UUID id) {
        return new Destination(
                tenant,
                id,
                "Desk",
                Destination.Kind.EMAIL,
                List.of("ana@example.com", "ben@example.com"),
                "",
                Manners.USUAL,
                Selector.ALL,
                true);
    }

    Basics basicsAt(Instant now) {
        Clock clock = Clock.fixed(now, ZoneOffset.UTC);
        AccessPolicy access = new AccessPolicy(tenant -> Optional.of(TenantStatus.ACTIVE));
        return new Basics(access, stores.transactions(), new AuditLog(stores.audit(), access, clock), clock);
    }

    Delivery queue(String subject) {
        Letter letter = Letter.of(subject, "Body");
        Delivery delivery = Delivery.to(desk, Delivery.Content.ALARMS, letter, 0, NOW);
        write(() -> deliveries.add(delivery, letter));
        return delivery;
    }

    List<Delivery> log() {
        return deliveries.list(acme, null, null, ALL).items();
    }
}
