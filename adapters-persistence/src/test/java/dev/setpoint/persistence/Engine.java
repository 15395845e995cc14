package dev.setpoint.persistence;

import dev.setpoint.persistence.secret.EncryptionKey;
import io.micronaut.context.ApplicationContext;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;

/** The two databases. Each starts once per test run; tests keep apart by using tenants of their own. */
public enum Engine {
    H2,
    POSTGRESQL;

    private static final Map<Engine, ApplicationContext> RUNNING = new EnumMap<>(Engine.class);
    private static EmbeddedPostgres postgres;

    public <T> T bean(Class<T> type) {
        return RUNNING.computeIfAbsent(this, engine -> start(engine.persistence()))
                .getBean(type);
    }

    static ApplicationContext start(Persistence persistence) {
        return ApplicationContext.builder()
                .deduceEnvironment(false)
                .properties(persistence.properties())
                .start();
    }

    static String postgresUrl(String database) {
        try {
            if (postgres == null) {
                postgres = EmbeddedPostgres.start();
            }
            return "jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/" + database;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Persistence persistence() {
        try {
            return switch (this) {
                case H2 -> Persistence.embedded(Files.createTempDirectory(Path.of("target"), "h2-"));
                case POSTGRESQL ->
                    Persistence.postgres(postgresUrl("postgres"), "postgres", "", EncryptionKey.random());
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
