package dev.setpoint.domain.dispatch;

import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.PaceStore;
import dev.setpoint.domain.connection.Pacing;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.Route;
import dev.setpoint.domain.reconcile.Pacer;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The paces of one connection and of its devices' gateways, for one round.  */
final class Budgets implements Pacer {

    /** Later slots are not given out, so that a rollout which is replaced does not leave a gateway booked for days. */
    private static final Duration BOOKABLE = Duration.ofHours(1);

    private final Connection connection;
    private final Instant now;
    private final Map<String, Instant> usedUntil;

    private Budgets(Connection connection, Instant now, Map<String, Instant> usedUntil) {
        this.connection = connection;
        this.now = now;
        this.usedUntil = new HashMap<>(usedUntil);
    }

    static Budgets lock(PaceStore store, Connection connection, List<Device> devices, Instant now) {
        Set<String> keys = new HashSet<>(Set.of(keyOf(connection)));
        devices.stream()
                .flatMap(device -> Stream.ofNullable(device.twin().link().route()))
                .forEach(route -> keys.add(keyOf(route)));
        return new Budgets(connection, now, store.lock(connection.tenant(), keys));
    }

    Map<String, Instant> usedUntil() {
        return usedUntil;
    }

    @Override
    public Optional<Wait> admit(@Nullable Route route, Payload payload) {
        Map<String, Instant> booked = new HashMap<>();
        Instant byConnection =
                book(booked, keyOf(connection), connection.pacing().shareOfConnection(), Pacing.CONNECTION_BURST);
        Instant byGateway = route == null
                ? now
                : book(booked, keyOf(route), connection.pacing().shareOfGateway(route, payload), Pacing.GATEWAY_BURST);
        Instant slot = Times.later(byConnection, byGateway);
        String reason = route != null && byGateway.isAfter(byConnection)
                ? "Waiting its turn: the gateway " + route.gateway() + " has used its airtime for now."
                : "Waiting its turn among this connection's downlinks.";
        if (slot.isAfter(now.plus(BOOKABLE))) {
            return Optional.of(new Wait(new Hold(Hold.Kind.PACE, reason), slot));
        }
        usedUntil.putAll(booked);
        return slot.isAfter(now) ? Optional.of(new Wait(new Hold(Hold.Kind.SLOT, reason), slot)) : Optional.empty();
    }

    /** Gives back the shares of a downlink that the server did not take. */
    void release(@Nullable Route route, Payload payload) {
        usedUntil.computeIfPresent(
                keyOf(connection),
                (key, until) -> earlier(until, connection.pacing().shareOfConnection()));
        if (route != null) {
            usedUntil.computeIfPresent(
                    keyOf(route),
                    (key, until) -> earlier(until, connection.pacing().shareOfGateway(route, payload)));
        }
    }

    private Instant earlier(Instant until, Duration share) {
        return Times.later(now, until.minus(share)).truncatedTo(ChronoUnit.MILLIS);
    }

    private Instant book(Map<String, Instant> booked, String key, Duration share, Duration burst) {
        if (share.isZero()) {
            return now;
        }
        Instant until = Times.later(now, usedUntil.get(key)).plus(share).truncatedTo(ChronoUnit.MILLIS);
        booked.put(key, until);
        return Times.later(now, until.minus(Collections.max(List.of(burst, share))));
    }

    private static String keyOf(Connection connection) {
        return "connection:" + connection.id();
    }

    private static String keyOf(Route route) {
        return "gateway:" + route.gateway();
    }
}
