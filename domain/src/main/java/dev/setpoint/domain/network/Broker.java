package dev.setpoint.domain.network;

import java.net.URI;

/**
 * An MQTT broker that carries an application's events.
 *
 * @param url {@code mqtts://host:port}, or {@code mqtt://} without TLS
 * @param username empty if the broker wants none
 * @param authority the PEM certificate of a private authority to trust in place of Java's own; else empty
 */
public record Broker(URI url, String username, String topic, String authority) {
    public boolean isSecure() {
        return "mqtts".equals(url.getScheme());
    }

    public int port() {
        return url.getPort() > 0 ? url.getPort() : isSecure() ? 8883 : 1883;
    }
}
