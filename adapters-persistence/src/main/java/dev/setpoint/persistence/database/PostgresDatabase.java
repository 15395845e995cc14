package dev.setpoint.persistence.database;

import dev.setpoint.persistence.StorageException;
import java.sql.SQLException;
import java.util.Objects;
import javax.sql.DataSource;
import org.jooq.SQLDialect;
import org.postgresql.ds.PGSimpleDataSource;

final class PostgresDatabase implements Database {

    private final Pool pool;

    private PostgresDatabase(Pool pool) {
        this.pool = pool;
    }

    static PostgresDatabase open(DatabaseLocation.Postgres location) {
        DataSource source = source(location);
        try {
            source.getConnection().close();
        } catch (SQLException e) {
            throw new StorageException("Cannot open " + location + ": " + reason(e), e);
        }
        return new PostgresDatabase(
                Pool.migrated(source, location, "SET lock_timeout = " + Pool.LOCK_TIMEOUT.toMillis()));
    }

    private static DataSource source(DatabaseLocation.Postgres location) {
        var source = new PGSimpleDataSource();
        source.setApplicationName("Setpoint");
        source.setTcpKeepAlive(true);
        // Otherwise an error repeats the values of its statement, hashes of secrets among them.
        source.setLogServerErrorDetail(false);
        try {
            source.setUrl(location.jdbcUrl());
        } catch (IllegalArgumentException quotesTheWholeUrl) {
            throw new StorageException("Cannot open " + location + ": the URL is not valid.");
        }
        if (!location.user().isEmpty()) {
            source.setUser(location.user());
        }
        if (!location.password().isEmpty()) {
            source.setPassword(location.password());
        }
        return source;
    }

    private static String reason(SQLException e) {
        return switch (Objects.requireNonNullElse(e.getSQLState(), "")) {
            case "28P01", "28000" -> "it refused the user or the password (" + e.getMessage() + ").";
            case "3D000" -> "that database does not exist. Create it first; Setpoint creates its own tables.";
            case "08001" -> "it does not answer. Check the host and the port, and that it is running.";
            default -> String.valueOf(e.getMessage());
        };
    }

    @Override
    public DataSource dataSource() {
        return pool.dataSource();
    }

    @Override
    public SQLDialect dialect() {
        return SQLDialect.POSTGRES;
    }

    @Override
    public void awaitDurable() {
        // PostgreSQL has flushed its log by the time a commit returns.
    }

    @Override
    public void close() {
        pool.close();
    }
}
