package dev.setpoint.domain.dispatch;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.common.Backoff;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionHealth;
import dev.setpoint.domain.connection.ConnectionStores;
import dev.setpoint.domain.connection.SecretName;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.line.Switchboard;
import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.NetworkServer;
import dev.setpoint.domain.network.NetworkServers;
import dev.setpoint.domain.network.Parcel;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.reconcile.Errand;
import dev.setpoint.domain.reconcile.Reconciler;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Serves one connection at a time, in three steps: it claims errands in a transaction, makes the calls outside any, and
 * records the answers in another. Lanes are independent, so one slow server holds up no other.
 */
public final class Dispatcher {
    /** Few enough that the calls end well within their lease. */
    private static final int ROUND = 20;

    private static final QueueAnswer KEY_LOST = new QueueAnswer.Unavailable(
            "The connection's API key cannot be decrypted, because the installation's key changed. Enter it again.",
            Duration.ofMinutes(1));
    private static final QueueAnswer NO_ADDRESS = new QueueAnswer.Unavailable(
            "No event has told the address for downlinks yet. Check that the integration does not reshape its events.",
            Duration.ofMinutes(1));

    private final Transactions transactions;
    private final DeviceStore devices;
    private final ConnectionStores stores;
    private final DeviceEditor editor;
    private final NetworkServers servers;
    private final Switchboard switchboard;
    private final Clock clock;

    private record Claim(Device device, Errand errand) {}

    public Dispatcher(
            Transactions transactions,
            DeviceStore devices,
            ConnectionStores stores,
            DeviceEditor editor,
            NetworkServers servers,
            Switchboard switchboard,
            Clock clock) {
        this.switchboard = switchboard;
        this.transactions = transactions;
        this.devices = devices;
        this.stores = stores;
        this.editor = editor;
        this.servers = servers;
        this.clock = clock;
    }

    public List<DeviceStore.Lane> lanesWithWork() {
        return devices.lanesWithWork(clock.instant());
    }

    /** Does one round of a lane's work. Returns whether another round may follow at once. */
    public boolean serve(DeviceStore.Lane lane) {
        Optional<Connection> connection = stores.connections().find(lane.tenant(), lane.connection());
        if (connection.filter(found -> found.kind().isDialIn()).isPresent()) {
            return switchboard.serve(lane);
        }
        List<DeviceKey> due = devices.due(lane.tenant(), lane.connection(), clock.instant(), ROUND);
        if (connection.isEmpty() || due.isEmpty()) {
            return false;
        }
        Map<DeviceKey, Claim> claims = transactions.call(() -> claim(connection.get(), due));
        if (claims.isEmpty()) {
            // If nothing has moved, another node has these.
            return !devices.due(lane.tenant(), lane.connection(), clock.instant(), ROUND)
                    .equals(due);
        }
        Map<DeviceKey, QueueAnswer> answers = call(connection.get(), claims.values());
        return transactions.call(() -> {
            editor.edit(lane.tenant(), claims.keySet(), device -> {
                DeviceKey key = device.device().key();
                device.answered(requireNonNull(claims.get(key)).errand(), requireNonNull(answers.get(key)));
            });
            return recordHealth(lane, List.copyOf(answers.values()), settlePushes(connection.get(), claims, answers));
        });
    }

    private Map<DeviceKey, Claim> claim(Connection connection, List<DeviceKey> due) {
        Map<DeviceKey, Claim> claims = new TreeMap<>(Comparator.comparingInt(due::indexOf));
        // A device may have moved to another connection since it was found due.
        List<Device> locked = devices.claim(connection.tenant(), due).stream()
                .filter(device -> device.registration().connection().equals(connection.id()))
                .toList();
        Budgets budgets = Budgets.lock(stores.paces(), connection, locked, clock.instant());
        List<Reconciler> opened = locked.stream().map(editor::open).toList();
        opened.forEach(device -> device.claimErrand(connection.dailyDownlinkLimit(), budgets)
                .ifPresent(errand -> claims.put(device.device().key(), new Claim(device.device(), errand))));
        editor.save(connection.tenant(), opened);
        stores.paces().save(connection.tenant(), budgets.usedUntil());
        return claims;
    }

    /**
     * Makes the calls, the longest due first, until the server fails as a whole. The errands after that are told why
     * and stay due, so the next round starts with them: a failure that is really one device's blocks no other.
     */
    private Map<DeviceKey, QueueAnswer> call(Connection connection, Collection<Claim> claims) {
        NetworkServer server = servers.of(connection.kind());
        boolean byAddress = server.eventsTellDownlinkAddress();
        Optional<Secret> key = stores.connections()
                .secret(
                        connection.tenant(),
                        connection.id(),
                        byAddress ? SecretName.DOWNLINK_ADDRESS : SecretName.API_KEY);
        Map<DeviceKey, QueueAnswer> answers = new LinkedHashMap<>();
        QueueAnswer skipped = null;
        for (Claim claim : claims) {
            QueueAnswer answer = skipped != null
                    ? skipped
                    : key.map(secret -> call(server, connection.access(secret), claim))
                            .orElse(byAddress ? NO_ADDRESS : KEY_LOST);
            answers.put(claim.device().key(), answer);
            if (answer instanceof QueueAnswer.Outage outage) {
                skipped = new QueueAnswer.Unavailable(outage.reason(), Duration.ZERO);
            }
        }
        return answers;
    }

    private static QueueAnswer call(NetworkServer server, ServerAccess access, Claim claim) {
        Registration device = claim.device().registration();
        DeviceQueue queue = new DeviceQueue(access, device.id(), requireNonNull(device.networkId()));
        Parcel parcel = claim.errand().parcel();
        return switch (claim.errand().kind()) {
            case PUSH -> server.push(queue, parcel);
            case FIND -> server.find(queue, parcel);
            case WITHDRAW -> server.withdraw(queue, parcel);
        };
    }

    /** Counts the pushes that the server took, and frees the pace of those that it surely did not. Returns whether it took one. */
    private boolean settlePushes(
            Connection connection, Map<DeviceKey, Claim> claims, Map<DeviceKey, QueueAnswer> answers) {
        int accepted = 0;
        List<Claim> declined = new ArrayList<>();
        for (Claim claim : claims.values()) {
            QueueAnswer answer = answers.get(claim.device().key());
            if (claim.errand().kind() != Errand.Kind.PUSH || answer instanceof QueueAnswer.Uncertain) {
                continue;
            }
            if (answer instanceof QueueAnswer.Queued || answer instanceof QueueAnswer.Untracked) {
                accepted++;
            } else {
                declined.add(claim);
            }
        }
        if (!declined.isEmpty()) {
            Budgets budgets = Budgets.lock(
                    stores.paces(),
                    connection,
                    declined.stream().map(Claim::device).toList(),
                    clock.instant());
            declined.forEach(claim -> budgets.release(
                    claim.device().twin().link().route(), claim.errand().payload()));
            stores.paces().save(connection.tenant(), budgets.usedUntil());
        }
        if (accepted > 0) {
            stores.health().countDownlinks(connection.tenant(), connection.id(), clock.instant(), accepted);
        }
        return accepted > 0;
    }

    /** Returns whether the server is well. One that lists queues and fails every push is met with ever longer pauses too. */
    private boolean recordHealth(DeviceStore.Lane lane, List<QueueAnswer> answers, boolean tookPush) {

        Optional<QueueAnswer.Outage> outage = answers.stream()
                .filter(QueueAnswer.Outage.class::isInstance)
                .map(QueueAnswer.Outage.class::cast)
                .findFirst();
        if (outage.isEmpty()) {
            stores.health().recordRecovery(lane.tenant(), lane.connection(), tookPush);
            return true;
        }
        Instant now = clock.instant();
        int failures = 1
                + (tookPush
                        ? 0
                        : stores.health().of(lane.tenant(), lane.connection()).failures());
        Duration pause = Backoff.after(failures, outage.get().pause(), Objects.hash(lane.connection(), now));
        stores.health()
                .recordOutage(
                        lane.tenant(),
                        lane.connection(),
                        new ConnectionHealth.Incident(
                                now, Text.note(outage.get().reason())),
                        failures,
                        now.plus(pause));
        return false;
    }
}
