package dev.setpoint.domain.connection;

/** The secrets that a connection can have. */
public enum SecretName {
    API_KEY,
    BROKER_PASSWORD,
    DOWNLINK_ADDRESS
}
