package dev.setpoint.domain.fleet;

import static java.util.stream.Collectors.toMap;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.device.Tags;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.firmware.Versions;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Checks lasting selectors, and puts them in words. */
public final class SelectorRules {
    private final ConnectionStore connections;
    private final Drivers drivers;

    public SelectorRules(ConnectionStore connections, Drivers drivers) {
        this.connections = connections;
        this.drivers = drivers;
    }

    /** Returns a selector in the spelling in which devices are stored, or refuses it. */
    public Selector check(TenantId tenant, Selector given) {
        Versions firmware = given.firmware();
        if (firmware != null) {
            checkRange(firmware, given.model() != null);
        }
        if (given.connection() != null
                && connections.find(tenant, given.connection()).isEmpty()) {
            throw Problem.invalid("selector.connection", "This tenant has no such connection.");
        }
        return new Selector(
                given.devices(),
                Tags.checked("selector.tags", given.tags()),
                given.model() == null ? null : drivers.of(given.model()).model(),
                firmware,
                given.connection());
    }

    public static void checkRange(Versions firmware, boolean ofOneModel) {
        if (!ofOneModel) {
            throw Problem.invalid(
                    "selector.firmware", "A version means something else on each model, so give the model too.");
        }
        if (!firmware.contains(firmware.since())) {
            throw Problem.invalid("selector.firmware", "No version is " + firmware.inWords() + ".");
        }
    }

    /** Lists the models that a selector is limited to; none if it takes any. */
    public static List<String> modelsOf(Selector selector) {
        return Stream.ofNullable(selector.model()).toList();
    }

    public Map<UUID, String> connectionNames(TenantId tenant) {
        return connections.list(tenant).stream().collect(toMap(Connection::id, Connection::name));
    }
}
