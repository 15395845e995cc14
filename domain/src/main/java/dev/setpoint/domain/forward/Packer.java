package dev.setpoint.domain.forward;

import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Steps;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.domain.notice.DeliveryStore;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.DestinationStore;
import dev.setpoint.domain.notice.Lane;
import dev.setpoint.domain.notice.Letter;
import dev.setpoint.domain.tenant.TenantStore;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Puts the readings that have gathered into the outbox, in batches. */
public final class Packer {
    private static final int BATCH = 500;
    private static final Duration GATHERING = Duration.ofSeconds(30);
    private static final int MAX_WAITING = 2000;

    private final Basics basics;
    private final TenantStore tenants;
    private final DestinationStore destinations;
    private final ForwardStore store;
    private final DeliveryStore deliveries;
    private final Forwarded.Format format;

    public Packer(
            Basics basics,
            TenantStore tenants,
            DestinationStore destinations,
            ForwardStore store,
            DeliveryStore deliveries,
            Forwarded.Format format) {
        this.basics = basics;
        this.tenants = tenants;
        this.destinations = destinations;
        this.store = store;
        this.deliveries = deliveries;
        this.format = format;
    }

    /** Does a short stretch of what is due, and returns whether there was any. */
    public boolean runDue() {
        Instant now = basics.clock().instant();
        List<Lane> ripe = store.ripe(BATCH, now.minus(GATHERING));
        ripe.forEach(lane -> basics.transactions().run(() -> {
            tenants.lock(lane.tenant());
            List<Forwarded> readings = store.take(lane, BATCH);
            destinations
                    .find(lane.tenant(), lane.destination())
                    .filter(Destination::enabled)
                    .ifPresent(destination -> pack(destination, readings, now));
        }));
        return !ripe.isEmpty();
    }

    private void pack(Destination destination, List<Forwarded> readings, Instant now) {
        for (List<Forwarded> batch : Steps.of(readings, BATCH)) {
            for (Letter letter : format.letters(destination, batch)) {
                deliveries.add(Delivery.to(destination, Delivery.Content.READINGS, letter, 0, now), letter);
            }
        }
        deliveries.abandon(
                destination.lane(),
                MAX_WAITING,
                now,
                "Dropped, since " + Words.count(MAX_WAITING, "newer call") + " were waiting.");
    }
}
