package dev.setpoint.lorawan.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.network.Broker;
import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrokerRulesTest {
    private static final String URL = "mqtts://broker.example";

    @ParameterizedTest
    @ValueSource(strings = {URL, "mqtt://broker.example:65535", "mqtt://[::1]:1883"})
    void acceptsAnAddress(String url) {
        BrokerRules.check(new Broker(URI.create(url), "", "v3/app@ttn/devices/+/#", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://broker.example",
                "broker.example:1883",
                "MQTTS://broker.example",
                "mqtt:broker",
                "mqtt://:1883",
                URL + ":0",
                URL + ":65536",
                URL + "/mqtt",
                URL + "?key=hunter2",
                URL + "#top",
                "mqtt://me:hunter2@broker.example"
            })
    void refusesAnAddress(String url) {
        assertRefused(new Broker(URI.create(url), "", "#", ""), "mqtt.url");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a/#/b", "a+/b", "a#", "a\0b"})
    void refusesATopic(String topic) {
        assertRefused(new Broker(URI.create(URL), "", topic, ""), "mqtt.topic");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " ",
                "hunter2",
                "-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----",
                "-----BEGIN PRIVATE KEY-----\nhunter2"
            })
    void refusesAnAuthority(String pem) {
        assertRefused(new Broker(URI.create(URL), "", "#", pem), "mqtt.caCertificate");
    }

    private static void assertRefused(Broker broker, String field) {
        assertThatThrownBy(() -> BrokerRules.check(broker)).isInstanceOfSatisfying(Problem.class, problem -> {
            assertThat(problem.field()).contains(field);
            assertThat(problem.explanation()).doesNotContain("hunter2");
        });
    }
}
