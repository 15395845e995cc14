package dev.setpoint.domain.fleet;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.device.Tags;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.network.NetworkServer;
import dev.setpoint.domain.network.NetworkServers;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks a form against the tenant's connections and the catalogue of models. */
public final class Registrations {

    private final ConnectionStore connections;
    private final Drivers drivers;
    private final NetworkServers servers;

    public Registrations(ConnectionStore connections, Drivers drivers, NetworkServers servers) {
        this.connections = connections;
        this.drivers = drivers;
        this.servers = servers;
    }

    public Registration check(TenantId tenant, DeviceForm form) {
        return check(
                form,
                () -> connections
                        .find(tenant, form.connection())
                        .orElseThrow(() -> Problem.invalid(
                                "connection",
                                "This tenant has no such connection. Give the id of one of its connections.")));
    }

    /** For a caller that has many forms, and has read their connection once. */
    public Registration check(DeviceForm form, Connection connection) {
        return check(form, () -> connection);
    }

    private Registration check(DeviceForm form, Supplier<Connection> itsConnection) {
        DeviceDriver driver = drivers.of(form.model());
        if (form.id().value().length() != driver.idLength()) {
            throw Problem.invalid(
                    "id",
                    "The id of a device of model " + driver.model() + " has " + driver.idLength()
                            + " characters, and this has " + form.id().value().length() + ".");
        }
        Connection connection = itsConnection.get();
        if (driver.dialIn().isPresent() != connection.kind().isDialIn()) {
            throw Problem.invalid(
                    "connection",
                    "A device of model " + driver.model() + " needs "
                            + (connection.kind().isDialIn()
                                    ? "the connection of a LoRaWAN network server."
                                    : "a cellular connection."));
        }
        String name = form.name().isBlank() ? form.id().value() : Text.name("name", form.name());
        return new Registration(
                form.id(),
                driver.model(),
                name,
                Tags.checked("tags", form.tags()),
                connection.id(),
                networkId(form, connection));
    }

    private @Nullable String networkId(DeviceForm form, Connection connection) {
        if (connection.kind().isDialIn()) {
            return null;
        }
        NetworkServer server = servers.of(connection.kind());
        if (form.networkId() != null) {
            server.checkNetworkId(form.networkId());
        }
        return server.networkIdOf(form.id()).orElse(form.networkId());
    }

    DeviceDriver driverOf(Registration registration) {
        return drivers.of(registration.model());
    }
}
