package dev.setpoint.domain.device;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.network.DeviceId;
import java.time.Instant;
import java.util.Optional;

/** A registered device. */
public record Device(
        TenantId tenant, DeviceKey key, Instant registeredAt, Registration registration, Vitals vitals, Twin twin) {
    public DeviceId id() {
        return registration.id();
    }

    public String name() {
        return registration.name();
    }

    public String model() {
        return registration.model();
    }

    public Firmware firmware() {
        return twin.identity().firmware();
    }

    public Optional<Instant> lastSeen() {
        return twin.link().lastSeen();
    }

    /** Returns when a worker must next look at its open command. */
    public Optional<Instant> workDueAt() {
        return Optional.ofNullable(twin.outbox().open()).map(Command::workDueAt);
    }

    public boolean isRetired() {
        return twin.upkeep().retired();
    }
}
