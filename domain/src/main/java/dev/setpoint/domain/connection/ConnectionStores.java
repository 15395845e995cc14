package dev.setpoint.domain.connection;

/** The stores that are about connections. */
public record ConnectionStores(
        ConnectionStore connections, HealthStore health, PaceStore paces, BrokerLeaseStore leases) {}
