package dev.setpoint.lorawan.mqtt;

import com.hivemq.client.mqtt.datatypes.MqttTopicFilter;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.network.Broker;
import java.net.URI;

/** What can be told about a broker without calling it. */
final class BrokerRules {
    private static final int MAX_PORT = 65_535;

    private BrokerRules() {}

    static void check(Broker broker) {
        checkUrl(broker.url());
        checkTopic(broker.topic());
        if (!broker.authority().isEmpty()) {
            Authority.trust(broker.authority());
        }
    }

    /** No message repeats the address, which may hold a password. */
    private static void checkUrl(URI url) {
        boolean isMqtt = "mqtt".equals(url.getScheme()) || "mqtts".equals(url.getScheme());
        if (!isMqtt || url.getHost() == null) {
            throw invalidUrl("Write the address like mqtts://broker.example.com:8883, or with mqtt:// for no TLS.");
        }
        if (url.getRawUserInfo() != null) {
            throw invalidUrl("Take the user name and password out of the address. They have their own fields.");
        }
        if (url.getPort() == 0 || url.getPort() > MAX_PORT) {
            throw invalidUrl("Use a port from 1 to " + MAX_PORT + ".");
        }
        if (!url.getRawPath().isEmpty() || url.getRawQuery() != null || url.getRawFragment() != null) {
            throw invalidUrl("Remove everything after the host and port.");
        }
    }

    private static Problem invalidUrl(String message) {
        return Problem.invalid("mqtt.url", message);
    }

    private static void checkTopic(String topic) {
        try {
            MqttTopicFilter.of(topic);
        } catch (IllegalArgumentException malformed) {
            throw Problem.invalid(
                    "mqtt.topic",
                    "Write a topic filter like application/+/device/#. A + stands for one whole level, and a # for"
                            + " all levels at the end.");
        }
    }
}
