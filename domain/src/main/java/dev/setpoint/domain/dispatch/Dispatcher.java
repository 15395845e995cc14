package dev.setpoint.domain.dispatch;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.NetworkServer;
import dev.setpoint.domain.network.NetworkServers;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.reconcile.Errand;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Serves one connection at a time, in three steps: it claims errands in a transaction, makes the calls outside any,
 * and records the answers in another. Lanes are independent, so one slow server holds up no other.
 */
public final class Dispatcher {
    /** Few enough that the calls end well within their lease. */
    private static final int ROUND = 20;

    private static final Duration AFTER_TIMEOUT = Duration.ofSeconds(15);
    private static final QueueAnswer KEY_LOST = new QueueAnswer.Unavailable(
            "The connection's API key cannot be decrypted, because the installation's key changed. Enter it again.",
            Duration.ofMinutes(1));

    private final Transactions transactions;
    private final DeviceStore devices;
    private final ConnectionStore connections;
    private final DeviceEditor editor;
    private final NetworkServers servers;
    private final Clock clock;
    private final Map<DeviceStore.Lane, Instant> pausedUntil = new ConcurrentHashMap<>();

    private record Claim(Device device, Errand errand) {}

    public Dispatcher(
            Transactions transactions,
            DeviceStore devices,
            ConnectionStore connections,
            DeviceEditor editor,
            NetworkServers servers,
            Clock clock) {
        this.transactions = transactions;
        this.devices = devices;
        this.connections = connections;
        this.editor = editor;
        this.servers = servers;
        this.clock = clock;
    }

    public List<DeviceStore.Lane> lanesWithWork() {
        Instant now = clock.instant();
        pausedUntil.values().removeIf(until -> !until.isAfter(now));
        return devices.lanesWithWork(now).stream()
                .filter(lane -> !pausedUntil.containsKey(lane))
                .toList();
    }

    /** Does one round of a lane's work. Returns whether another round may follow at once. */
    public boolean serve(DeviceStore.Lane lane) {
        Optional<Connection> connection = connections.find(lane.tenant(), lane.connection());
        List<DeviceKey> due = devices.due(lane.tenant(), lane.connection(), clock.instant(), ROUND);
        if (connection.isEmpty() || due.isEmpty()) {
            return false;
        }
        Map<DeviceKey, Claim> claims = transactions.call(() -> claim(connection.get(), due));
        if (claims.isEmpty()) {
            return true;
        }
        Map<DeviceKey, QueueAnswer> answers = new HashMap<>();
        Optional<QueueAnswer.Unavailable> outage = call(connection.get(), claims.values(), answers);
        outage.ifPresent(unavailable -> pausedUntil.put(lane, clock.instant().plus(unavailable.pause())));
        transactions.run(() -> {
            editor.edit(lane.tenant(), claims.keySet(), device -> {
                DeviceKey key = device.device().key();
                device.answered(requireNonNull(claims.get(key)).errand(), requireNonNull(answers.get(key)));
            });
            connections.recordTrouble(
                    lane.tenant(),
                    lane.connection(),
                    outage.map(unavailable -> Text.note(unavailable.reason())).orElse(null));
        });
        return outage.isEmpty();
    }

    private Map<DeviceKey, Claim> claim(Connection connection, List<DeviceKey> due) {
        Map<DeviceKey, Claim> claims = new TreeMap<>(Comparator.comparingInt(due::indexOf));
        editor.edit(
                connection.tenant(),
                due,
                device -> device.claimErrand(connection.dailyDownlinkLimit())
                        .ifPresent(errand -> claims.put(device.device().key(), new Claim(device.device(), errand))));
        return claims;
    }

    /**
     * Makes the calls, the longest due first, until the server fails as a whole. The errands after that are told why
     * and stay due, so the next round starts with them: a failure that is really one device's blocks no other.
     */
    private Optional<QueueAnswer.Unavailable> call(
            Connection connection, Collection<Claim> claims, Map<DeviceKey, QueueAnswer> answers) {
        Optional<Secret> apiKey = connections.apiKey(connection.tenant(), connection.id());
        QueueAnswer.Unavailable outage = null;
        for (Claim claim : claims) {
            QueueAnswer answer = outage != null
                    ? new QueueAnswer.Unavailable(outage.reason(), Duration.ZERO)
                    : apiKey.map(key -> call(connection, key, claim)).orElse(KEY_LOST);
            answers.put(claim.device().key(), answer);
            if (answer instanceof QueueAnswer.Unavailable unavailable) {
                outage = unavailable;
            } else if (answer instanceof QueueAnswer.Uncertain uncertain) {
                outage = new QueueAnswer.Unavailable(uncertain.reason(), AFTER_TIMEOUT);
            }
        }
        return Optional.ofNullable(outage);
    }

    private QueueAnswer call(Connection connection, Secret apiKey, Claim claim) {
        NetworkServer server = servers.of(connection.kind());
        Registration device = claim.device().registration();
        DeviceQueue queue = new DeviceQueue(
                connection.baseUrl(),
                connection.applicationId(),
                apiKey,
                device.id(),
                requireNonNull(device.networkId()));
        Errand errand = claim.errand();
        return switch (errand.kind()) {
            case PUSH -> server.push(queue, errand.payload(), errand.reference());
            case FIND -> server.find(queue, errand.reference());
            case WITHDRAW -> server.withdraw(queue, errand.reference());
        };
    }
}
