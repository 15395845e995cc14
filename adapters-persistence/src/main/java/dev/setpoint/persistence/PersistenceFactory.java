package dev.setpoint.persistence;

import dev.setpoint.persistence.database.Database;
import dev.setpoint.persistence.secret.SecretCipher;
import dev.setpoint.persistence.sql.Jooq;
import io.micronaut.context.annotation.Bean;
import io.micronaut.context.annotation.Context;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Primary;
import io.micronaut.context.annotation.Requires;
import io.micronaut.context.env.Environment;
import io.micronaut.data.connection.ConnectionOperations;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.sql.Connection;
import javax.sql.DataSource;
import org.jooq.DSLContext;

@Factory
@Requires(property = "datasources.default.dialect")
final class PersistenceFactory {

    private final Persistence persistence;

    PersistenceFactory(Environment environment) {
        persistence = environment.getRequiredProperty(Persistence.PROPERTY, Persistence.class);
    }

    @Context
    @Bean(preDestroy = "close")
    Database database() {
        return Database.open(persistence.location());
    }

    @Singleton
    @Primary
    @Named("default")
    DataSource dataSource(Database database) {
        return database.dataSource();
    }

    @Singleton
    DSLContext jooq(Database database, ConnectionOperations<Connection> connections) {
        return Jooq.joining(connections, database);
    }

    @Singleton
    SecretCipher secretCipher() {
        return new SecretCipher(persistence.key());
    }
}
