package dev.setpoint.domain.setup;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.network.Broker;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A broker as an admin enters it. What is left empty is as usual for the server. */
public record BrokerForm(
        String url, String username, @Nullable Secret password, String topic, String authority) {
    public static final BrokerForm USUAL = new BrokerForm("", "", null, "", "");

    private static final int MAX_AUTHORITY = 20_000;

    public static BrokerForm of(Broker broker) {
        return new BrokerForm(broker.url().toString(), broker.username(), null, broker.topic(), broker.authority());
    }

    Broker toBroker(Broker usual) {
        if (authority.length() > MAX_AUTHORITY) {
            throw Problem.invalid("mqtt.caCertificate", "Use at most " + Words.count(MAX_AUTHORITY, "character") + ".");
        }
        return new Broker(
                url.isBlank() ? usual.url() : address(),
                username.isBlank() ? usual.username() : Text.name("mqtt.username", username),
                topic.isBlank() ? usual.topic() : Text.line("mqtt.topic", topic, Text.MAX_NOTE),
                authority.strip());
    }

    private URI address() {
        String text = Text.line("mqtt.url", url, Text.MAX_NOTE)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^ssl:", "mqtts:")
                .replaceFirst("^tcp:", "mqtt:")
                .replaceFirst("/$", "");
        try {
            URI address = new URI(text);
            if (text.matches("mqtts?://[^/?#@]+")
                    && address.getHost() != null
                    && address.getPort() != 0
                    && address.getPort() <= 0xFFFF) {
                return address;
            }
        } catch (URISyntaxException e) {
            throw notAnAddress();
        }
        throw notAnAddress();
    }

    private static Problem notAnAddress() {
        return Problem.invalid(
                "mqtt.url",
                "Give the broker's address, such as mqtts://broker.example.com:8883, or mqtt:// without TLS.");
    }
}
