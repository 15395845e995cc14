package dev.setpoint.lorawan.mqtt;

import static java.util.Objects.requireNonNull;

import com.hivemq.client.mqtt.mqtt3.exceptions.Mqtt3ConnAckException;
import com.hivemq.client.mqtt.mqtt3.exceptions.Mqtt3SubAckException;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.outbound.GuardedResolver;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Why nothing can be received, with the remedy. It repeats nothing that a broker or a library said. */
final class Trouble extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int MAX_CAUSES = 20;

    private Trouble(String reason) {
        super(reason, null, false, false);
    }

    String reason() {
        return requireNonNull(getMessage());
    }

    static Trouble misconfigured(Problem problem) {
        return new Trouble(problem.detail());
    }

    static Trouble connecting(Broker broker, Throwable failure) {
        String host = host(broker);
        return new Trouble(cause(failure, GuardedResolver.Forbidden.class)
                .map(forbidden -> forbidden.explanation(host))
                .or(() -> cause(failure, Mqtt3ConnAckException.class).map(refusal -> whyRefused(host, refusal)))
                .orElseGet(() -> whyNotConnected(broker, failure)));
    }

    static boolean isRefusedSubscription(Throwable failure) {
        return cause(failure, Mqtt3SubAckException.class).isPresent();
    }

    static Trouble subscribing(Broker broker, Throwable failure) {
        // Some brokers refuse by hanging up.
        String verb = isRefusedSubscription(failure) ? " refused" : " did not confirm";
        return new Trouble(host(broker) + verb + " the subscription. Check the topic, and that this user may read it.");
    }

    static Trouble lost(Broker broker) {
        return new Trouble("The connection to " + host(broker) + " broke. Setpoint connects again by itself; if this"
                + " keeps happening, look at the broker's log.");
    }

    /** Tells whether the broker itself said no, which it would at its other addresses too. */
    static boolean isRefusal(Throwable failure) {
        return cause(failure, Mqtt3ConnAckException.class).isPresent();
    }

    private static String whyRefused(String host, Mqtt3ConnAckException refusal) {
        return switch (refusal.getMqttMessage().getReturnCode()) {
            case BAD_USER_NAME_OR_PASSWORD, NOT_AUTHORIZED ->
                host + " refused the user name or password. Check both, and that this user may connect.";
            case UNSUPPORTED_PROTOCOL_VERSION -> host + " does not speak MQTT 3.1.1. Turn that on in the broker.";
            case IDENTIFIER_REJECTED ->
                host + " refused the client id. Let it accept ids that start with " + BrokerConnection.ID_PREFIX + ".";
            default -> host + " takes no connections at present. Look at the broker's log.";
        };
    }

    private static String whyNotConnected(Broker broker, Throwable failure) {
        String host = host(broker);
        if (cause(failure, UnknownHostException.class).isPresent()) {
            return "The name " + host + " was not found. Check the address.";
        }
        if (cause(failure, SSLException.class).isPresent()) {
            return "No secure connection to " + host + " could be made. Check that it serves TLS on this port, with a"
                    + " certificate for this name from "
                    + (broker.authority().isEmpty()
                            ? "an authority that Java trusts, or give the certificate of its private authority."
                            : "the authority that you gave.");
        }
        if (cause(failure, SocketException.class).isPresent()) {
            return host + " could not be reached. Check the address and port, and that the broker is running.";
        }
        return host + " did not answer as an MQTT broker. Check the address and port, and whether it needs mqtts://"
                + " or mqtt://.";
    }

    private static <T> Optional<T> cause(Throwable failure, Class<T> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    private static String host(Broker broker) {
        return Text.shortened(broker.url().getHost(), Text.MAX_NAME);
    }
}
