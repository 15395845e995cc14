package dev.setpoint.domain.setup;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.connection.SecretName;
import dev.setpoint.domain.network.Broker;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A connection's secrets as they are once a form has been applied to the stored ones. */
record Secrets(Secret apiKey, @Nullable Secret brokerPassword) {
    private static final int MAX_LENGTH = 1000;

    /** A stored secret is kept if none is entered, unless that would send it to a new address. */
    static Secrets of(ConnectionForm form, Connection changed, @Nullable Connection old, ConnectionStore store) {
        Function<SecretName, Optional<Secret>> stored = name -> store.secret(changed.tenant(), changed.id(), name);
        Secret apiKey = entered(form.apiKey()).map(Secrets::apiKey).orElseGet(() -> {
            if (old != null && !changed.baseUrl().equals(old.baseUrl())) {
                throw Problem.invalid(
                        "apiKey", "Enter the API key again: a stored key is never sent to a new address.");
            }
            return stored.apply(SecretName.API_KEY)
                    .orElseThrow(() -> Problem.invalid(
                            "apiKey", "Give an API key of the application, so that commands can be queued."));
        });
        Broker broker = changed.broker();
        boolean sameBroker = broker != null
                && old != null
                && old.broker() != null
                && old.broker().url().equals(broker.url());
        Optional<Secret> password = entered(
                        form.broker() == null ? null : form.broker().password())
                .map(given -> new Secret(Text.line("mqtt.password", given, MAX_LENGTH)));
        return new Secrets(
                apiKey,
                password.or(() -> sameBroker ? stored.apply(SecretName.BROKER_PASSWORD) : Optional.empty())
                        .orElse(null));
    }

    Optional<Secret> named(SecretName name) {
        return Optional.ofNullable(
                name == SecretName.API_KEY ? apiKey : name == SecretName.BROKER_PASSWORD ? brokerPassword : null);
    }

    void storeFor(Connection connection, ConnectionStore store) {
        store.putSecret(connection.tenant(), connection.id(), SecretName.API_KEY, apiKey);
        store.putSecret(connection.tenant(), connection.id(), SecretName.BROKER_PASSWORD, brokerPassword);
    }

    static Optional<String> entered(@Nullable Secret secret) {
        return Optional.ofNullable(secret).map(Secret::value).filter(text -> !text.isBlank());
    }

    private static Secret apiKey(String given) {
        String key = Text.line("apiKey", given, MAX_LENGTH);
        if (!key.chars().allMatch(letter -> letter > ' ' && letter < 0x7F)) {
            throw Problem.invalid(
                    "apiKey", "An API key has no spaces or accents. Copy it again from the network server.");
        }
        return new Secret(key);
    }
}
