package dev.setpoint.domain.alarm;

import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.measurement.Metric;

/** One quantity on one channel of a device. */
public record Watch(DeviceKey device, int channel, Metric metric) {}
