package dev.setpoint.domain.gap;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.network.DeviceId;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Shows how complete a device's readings are, what is missing and why, and what was recovered. */
public final class Gaps {
    private final AccessPolicy access;
    private final DeviceStore devices;
    private final Survey survey;

    /**
     * One channel of a device over a period.
     *
     * @param clockOffset how far the device's clock was last found to be ahead; null if its log has never shown that
     */
    public record Outline(
            Completeness completeness, @Nullable Duration clockOffset) {}

    public Gaps(AccessPolicy access, DeviceStore devices, Survey survey) {
        this.access = access;
        this.devices = devices;
        this.survey = survey;
    }

    public Outline of(Actor actor, TenantId tenant, DeviceId id, int channel, Instant from, Instant to) {
        access.require(actor, Role.VIEWER, tenant);
        Survey.Findings findings = survey.of(devices.require(tenant, id), Survey.period(from, to));
        return new Outline(
                findings.completeness(findings.on(channel)), findings.logbook().clockOffset());
    }
}
