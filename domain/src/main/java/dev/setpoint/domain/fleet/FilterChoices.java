package dev.setpoint.domain.fleet;

import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.firmware.Version;
import java.util.List;

/** What a tenant's devices can be filtered by. */
public record FilterChoices(List<String> models, List<Version> versions, List<Criterion.Tagged> tags) {}
