package dev.setpoint.domain.importing;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.discovery.DiscoveredDevice;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.fleet.DeviceForm;
import dev.setpoint.domain.fleet.Registrations;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.domain.sheet.Value;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Lays a row over what is known of its device. An empty cell changes nothing, and defaults are only for new devices. */
final class Merger {

    private final Registrations registrations;
    private final ModelNames models;
    private final List<Connection> connections;
    private final @Nullable DeviceDriver usualModel;
    private final @Nullable Connection usualConnection;

    Merger(Registrations registrations, Drivers drivers, List<Connection> connections, ImportOptions options) {
        this.registrations = registrations;

        this.connections = connections;
        models = new ModelNames(drivers);
        usualModel = options.model().isBlank() ? null : models.driver(options.model());
        usualConnection = options.connection().isBlank()
                ? null
                : connection(options.connection().strip());
    }

    /** An export may come from another tenant, whose connections have other names. */
    Listed rehomed(Listed row, Findings findings) {
        if (usualConnection == null
                || row.connection().isEmpty()
                || connections.stream().anyMatch(known -> isCalled(known, row.connection()))) {
            return row;
        }
        findings.note("There is no connection " + Text.quoted(row.connection()) + " here, so its new devices go on "
                + Text.quoted(usualConnection.name()) + ".");
        return new Listed(
                row.row(), row.id(), row.name(), row.model(), row.firmware(), "", "", row.networkId(), row.tags());
    }

    Step create(Listed row, @Nullable DiscoveredDevice seen) {
        DeviceDriver driver = row.model().isEmpty() ? usualModel : models.driver(row.model());
        if (driver == null) {
            throw Problem.invalid(
                    "model", "This new device has no model. Add a Model column, or choose a model for the whole file.");
        }
        Connection connection = row.connection().isEmpty() ? connectionFor(driver) : connection(row.connection());
        String learnt = seen != null && seen.connection().equals(connection.id()) ? seen.networkId() : null;
        Registration given = registrations.check(
                new DeviceForm(
                        row.id(),
                        driver.model(),
                        connection.id(),
                        row.name(),
                        row.tags(),
                        row.firmware(),
                        networkId(row, connection)),
                connection);
        return new Step(row, null, given.networkId() == null ? given.withNetworkId(learnt) : given, row.firmware());
    }

    Step update(Listed row, Device device, Findings findings) {
        Registration known = device.registration();
        Connection connection = connections.stream()
                .filter(candidate -> candidate.id().equals(known.connection()))
                .findFirst()
                .orElseThrow(() -> Problem.conflict("The connections have just changed. Import the file again."));
        if (!row.connection().isEmpty() && !isCalled(connection, row.connection())) {
            throw Problem.invalid(
                    "connection",
                    "This device is on " + Text.quoted(connection.name())
                            + ", and an import moves none. Move it in the device list, or empty this cell.");
        }
        String model = row.model().isEmpty()
                ? known.model()
                : models.driver(row.model()).model();
        String networkId = networkId(row, connection);
        Registration checked = registrations.check(
                new DeviceForm(
                        row.id(),
                        model,
                        connection.id(),
                        kept(known.name(), row.name()),
                        tags(known, row),
                        null,
                        Objects.equals(networkId, known.networkId()) ? null : networkId),
                connection);
        Registration after = checked.networkId() == null ? checked.withNetworkId(known.networkId()) : checked;
        return new Step(
                row, device, after, model.equals(known.model()) ? toDeclare(row, device, findings) : row.firmware());
    }

    /** A file is often older than the device's own word, and a wrong version would have it sent bytes that it lacks. */
    private static @Nullable Version toDeclare(Listed row, Device device, Findings findings) {
        Firmware known = device.firmware();
        Version given = row.firmware();
        if (given == null || known.exactVersion().equals(Optional.of(given))) {
            return null;
        }
        if (known.isReported() || (known instanceof Firmware.AtLeast shown && !given.isAtLeast(shown.floor()))) {
            findings.note("Devices that have shown firmware " + known.inWords() + " keep it, though the file says "
                    + given + ".");
            return null;
        }
        return given;
    }

    /** A key that differs only in case is the device's own. */
    private static Map<String, String> tags(Registration known, Listed row) {
        Map<String, String> tags = new TreeMap<>(known.tags());
        row.tags()
                .forEach((key, value) -> tags.merge(
                        known.tags().containsKey(key)
                                ? key
                                : known.tags().keySet().stream()
                                        .filter(own -> own.equalsIgnoreCase(key)
                                                && !row.tags().containsKey(own))
                                        .findFirst()
                                        .orElse(key),
                        value,
                        Merger::kept));
        return tags;
    }

    private static String kept(String known, String given) {
        return given.isEmpty() || Value.of(known).text().equals(given) ? known : given;
    }

    private static @Nullable String networkId(Listed row, Connection connection) {
        String given = row.networkId().isEmpty() && connection.kind() == ServerKind.TTS ? row.ttsId() : row.networkId();
        return given.isEmpty() ? null : given;
    }

    private Connection connectionFor(DeviceDriver driver) {
        if (usualConnection != null) {
            return usualConnection;
        }
        List<Connection> fitting = connections.stream()
                .filter(connection ->
                        connection.kind().isDialIn() == driver.dialIn().isPresent())
                .toList();
        if (fitting.size() != 1) {
            throw Problem.invalid(
                    "connection",
                    fitting.isEmpty()
                            ? "This tenant has no connection for a device of model " + driver.model()
                                    + ". Add one first."
                            : "This new device has no connection. Add a Connection column, or choose a connection for the whole file.");
        }
        return fitting.get(0);
    }

    private Connection connection(String text) {
        List<Connection> called = connections.stream()
                .filter(connection -> isCalled(connection, text))
                .toList();
        if (called.size() == 1) {
            return called.get(0);
        }
        if (usualConnection != null && called.contains(usualConnection)) {
            return usualConnection;
        }
        throw Problem.invalid(
                "connection",
                called.isEmpty()
                        ? "This tenant has no connection " + Text.quoted(text)
                                + ". Give the name or the id of one of its connections."
                        : "Several connections are called " + Text.quoted(text) + ". Give the id of one.");
    }

    private static boolean isCalled(Connection connection, String text) {
        return connection.name().equalsIgnoreCase(text)
                || connection.id().toString().equalsIgnoreCase(text);
    }
}
