package dev.setpoint.domain.forward;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.DestinationStore;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reconcile.Reconciler;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Sets aside the readings that are to be forwarded, within the transaction that stores them. */
public final class Forwarder {
    /** How long a change that another node makes to the destinations can go unseen. */
    private static final Duration REMEMBERED = Duration.ofSeconds(10);

    private final DestinationStore destinations;
    private final ForwardStore store;
    private final Clock clock;

    /** Spares ingest a query for each batch, most of all in tenants that forward nothing. */
    private final Map<TenantId, Known> known = new ConcurrentHashMap<>();

    private record Known(List<Destination> takers, Instant until) {}

    public Forwarder(DestinationStore destinations, ForwardStore store, Clock clock) {
        this.destinations = destinations;
        this.store = store;
        this.clock = clock;
    }

    public void inspect(TenantId tenant, Collection<Reconciler> devices) {
        if (devices.stream()
                .map(Reconciler::heard)
                .allMatch(heard -> heard.present().isEmpty() && heard.past().isEmpty())) {
            return;
        }
        Instant now = clock.instant();
        for (Destination taker : takers(tenant, now)) {
            List<Forwarded> readings = devices.stream()
                    .flatMap(device -> readingsFor(taker, device))
                    .toList();
            if (!readings.isEmpty()) {
                store.add(taker.lane(), readings, now);
            }
        }
    }

    /** To be called once a change of the tenant's destinations is committed. */
    public void forget(TenantId tenant) {
        known.remove(tenant);
    }

    private List<Destination> takers(TenantId tenant, Instant now) {
        return known.compute(
                        tenant,
                        (unused, before) -> before != null && now.isBefore(before.until())
                                ? before
                                : new Known(
                                        destinations.list(tenant).stream()
                                                .filter(destination -> destination.enabled()
                                                        && destination.kind().takesReadings())
                                                .toList(),
                                        now.plus(REMEMBERED)))
                .takers();
    }

    private static Stream<Forwarded> readingsFor(Destination taker, Reconciler sender) {
        Device device = sender.device();
        boolean needsId = taker.kind() == Destination.Kind.DATACAKE;
        UUID remoteId = needsId ? Forwarded.datacakeId(device).orElse(null) : null;
        if (!taker.devices().matches(device, false) || (needsId && remoteId == null)) {
            return Stream.empty();
        }
        BiFunction<Reading, Boolean, Forwarded> forwarded = (reading, late) -> new Forwarded(
                device.id(), device.name(), remoteId, reading.channel(), reading.at(), reading.measurement(), late);
        return Stream.concat(
                        sender.heard().past().stream().map(reading -> forwarded.apply(reading, true)),
                        sender.heard().present().stream().map(reading -> forwarded.apply(reading, false)))
                .filter(reading -> !reading.measurement().values().isEmpty());
    }
}
