package dev.setpoint.app.keycloak;

import static java.util.Objects.requireNonNull;

import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.provider.ProviderSessionStore;
import dev.setpoint.domain.provider.ProviderSessions;
import io.micronaut.context.BeanContext;
import io.micronaut.context.annotation.Bean;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;

@Factory
@Requires(property = Keycloak.ENABLED, value = "true")
final class KeycloakFactory {
    @Singleton
    @Bean(preDestroy = "close")
    Realm realm(Settings settings, BeanContext beans, Core.Clocks clocks) {
        return new Realm(requireNonNull(settings.keycloak()), beans, clocks.wall());
    }

    @Singleton
    Keycloak keycloak(Settings settings, Realm realm, Core.Clocks clocks) {
        return new Keycloak(requireNonNull(settings.keycloak()), realm, settings.publicUrl(), clocks.wall());
    }

    @Singleton
    ProviderSessions sessions(
            Transactions transactions, ProviderSessionStore store, Keycloak keycloak, Core.Clocks clocks) {
        return new ProviderSessions(transactions, store, keycloak, clocks.wall());
    }
}
