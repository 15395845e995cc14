package dev.setpoint.domain.setup;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.fleet.Adoption;
import dev.setpoint.domain.fleet.DeviceForm;
import dev.setpoint.domain.fleet.Inventory;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.NetworkServers;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.domain.network.ServerAdmin;
import dev.setpoint.domain.setting.FieldSpec;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.BiFunction;

/** Brings a network server's devices into Setpoint, and new devices into both. */
public final class Onboarding {
    private final Basics basics;
    private final Connections connections;
    private final NetworkServers servers;
    private final FleetStore fleet;
    private final Inventory inventory;

    /** A device of the server, and whether the tenant has it already. */
    public record Candidate(ServerAdmin.Listed device, boolean registered) {}

    /** What the server needs of a new device besides its id, as people type it. */
    public record Keys(String joinEui, Secret appKey, String profile) {}

    public Onboarding(
            Basics basics, Connections connections, NetworkServers servers, FleetStore fleet, Inventory inventory) {
        this.basics = basics;
        this.connections = connections;
        this.servers = servers;
        this.fleet = fleet;
        this.inventory = inventory;
    }

    /** Lists the server's devices by id. */
    public List<Candidate> candidates(Actor actor, TenantId tenant, UUID connection) {
        List<ServerAdmin.Listed> listed = call(actor, Role.OPERATOR, tenant, connection, ServerAdmin::devices);
        Set<DeviceId> known = new HashSet<>();
        fleet.forEach(tenant, DeviceFilter.of(new Criterion.EvenIfRetired()), device -> known.add(device.id()));
        return listed.stream()
                .sorted(Comparator.comparing(ServerAdmin.Listed::id))
                .map(device -> new Candidate(device, known.contains(device.id())))
                .toList();
    }

    /** Registers devices of the server, all or none, under their names there. Returns how many were new. */
    public int importDevices(Actor actor, TenantId tenant, UUID connection, Adoption chosen) {
        List<ServerAdmin.Listed> listed = call(actor, Role.OPERATOR, tenant, connection, ServerAdmin::devices);
        Set<DeviceId> wanted = chosen.ids();
        if (wanted != null) {
            Set<DeviceId> missing = new TreeSet<>(wanted);
            listed.forEach(device -> missing.remove(device.id()));
            if (!missing.isEmpty()) {
                throw Problem.invalid(
                        "devices", "The network server does not list these: " + Text.note(missing.toString()) + ".");
            }
        }
        return inventory.addAll(
                actor,
                tenant,
                "device.import",
                listed.stream()
                        .filter(device -> wanted == null || wanted.contains(device.id()))
                        .map(device -> new DeviceForm(
                                device.id(),
                                chosen.model(),
                                connection,
                                Text.shortened(device.name(), Text.MAX_NAME),
                                chosen.tags(),
                                chosen.firmware(),
                                device.networkId()))
                        .toList());
    }

    public List<FieldSpec.Option> profiles(Actor actor, TenantId tenant, UUID connection) {
        return call(actor, Role.ADMIN, tenant, connection, ServerAdmin::profiles);
    }

    /** Registers a device on the server and then here. Its key passes through, and is not kept. */
    public AssessedDevice register(Actor actor, TenantId tenant, DeviceForm form, Keys keys) {
        basics.access().require(actor, Role.ADMIN, tenant);
        connections.withServer(tenant, form.connection());
        Registration checked = inventory.checkNew(tenant, form);
        var device = new ServerAdmin.NewDevice(
                form.id(),
                checked.name(),
                hex("joinEui", keys.joinEui(), 16),
                new Secret(hex("appKey", keys.appKey().value(), 32)),
                Text.name("profile", keys.profile()));
        String networkId =
                call(actor, Role.ADMIN, tenant, form.connection(), (admin, access) -> admin.register(access, device));
        return inventory.register(
                actor,
                tenant,
                new DeviceForm(
                        form.id(),
                        form.model(),
                        form.connection(),
                        form.name(),
                        form.tags(),
                        form.firmware(),
                        networkId));
    }

    private <T> T call(
            Actor actor, Role role, TenantId tenant, UUID id, BiFunction<ServerAdmin, ServerAccess, T> call) {
        basics.access().require(actor, role, tenant);
        Connection connection = connections.withServer(tenant, id);
        return call.apply(servers.of(connection.kind()).admin(), connections.access(connection));
    }

    /** The refusal does not repeat the text, which may be a key. */
    private static String hex(String field, String typed, int digits) {
        String bare = typed.toUpperCase(Locale.ROOT).replaceAll("0X|[\\s:,-]", "");
        if (!bare.matches("[0-9A-F]{" + digits + "}")) {
            throw Problem.invalid(field, "Give " + digits + " hex digits, as on the device's sticker.");
        }
        return bare;
    }
}
