package dev.setpoint.domain.rollout;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.reconcile.Reconciler;
import java.util.Map;
import java.util.UUID;

/** Tries a rollout on copies of its devices, through the same code that would carry it out. */
public final class Previewer {
    private final FleetStore fleet;
    private final ConnectionStore connections;
    private final Drivers drivers;
    private final DeviceEditor editor;

    public Previewer(FleetStore fleet, ConnectionStore connections, Drivers drivers, DeviceEditor editor) {
        this.fleet = fleet;
        this.connections = connections;
        this.drivers = drivers;
        this.editor = editor;
    }

    Preview preview(Rollout rollout, DeviceFilter filter) {
        Map<UUID, Connection> byId =
                connections.list(rollout.tenant()).stream().collect(toMap(Connection::id, connection -> connection));
        Tally tally = new Tally(rollout, drivers);
        fleet.forEach(rollout.tenant(), filter, device -> {
            Reconciler trial = editor.open(device);
            rollout.reach(trial);
            Connection connection =
                    requireNonNull(byId.get(device.registration().connection()));
            tally.add(editor.assess(device), editor.assess(trial.device()), drivers.of(device.model()), connection);
        });
        return tally.toPreview();
    }
}
