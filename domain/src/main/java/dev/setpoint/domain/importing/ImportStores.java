package dev.setpoint.domain.importing;

import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.DialInStore;
import dev.setpoint.domain.discovery.DiscoveryStore;

/** The stores that an import reads and writes. */
public record ImportStores(
        DeviceStore devices, DiscoveryStore discovered, DialInStore dialIns, ConnectionStore connections) {}
