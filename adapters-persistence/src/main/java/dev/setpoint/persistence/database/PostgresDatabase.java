package dev.setpoint.persistence.database;

import dev.setpoint.persistence.StorageException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jooq.SQLDialect;
import org.postgresql.ds.PGSimpleDataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

final class PostgresDatabase implements Database {

    private static final Logger LOG = LoggerFactory.getLogger(PostgresDatabase.class);

    private static final String SESSION = String.join(
            ";",
            "SET lock_timeout = " + Pool.LOCK_TIMEOUT.toMillis(),
            // A node that loses its power or its network would otherwise keep its locks for hours.
            "SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 3; SET tcp_keepalives_count = 4",
            // Compiling a long chart's query, once for each partition, adds half to its time.
            "SET jit = off",
            // A server that is set up not to wait for its disk would have us acknowledge what a crash loses.
            "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'");

    private final DataSource source;
    private final Availability availability = new Availability(this::reconnect);
    private final Pool pool;

    private PostgresDatabase(DataSource source, DatabaseLocation location) {
        this.source = source;
        this.pool = Pool.migrated(source, location, SESSION, availability);
    }

    static PostgresDatabase open(DatabaseLocation.Postgres location) {
        DataSource source = source(location);
        try {
            source.getConnection().close();
        } catch (SQLException e) {
            throw new StorageException("Cannot open " + location + ": " + reason(e), e);
        }
        var database = new PostgresDatabase(source, location);
        database.arrangePartitions(Integer.MAX_VALUE);
        return database;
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
    public Availability availability() {
        return availability;
    }

    /** PostgreSQL has flushed its log by the time a commit returns. */
    @Override
    public <T> T durably(Supplier<T> transaction) {
        return transaction.get();
    }

    @Override
    public void arrangePartitions(int mostRowsToMove) {
        for (Partitions partitions : Partitions.ALL) {
            try (Connection connection = pool.dataSource().getConnection()) {
                partitions.arrange(connection, mostRowsToMove);
            } catch (SQLException e) {
                LOG.warn("The partitions of {} stay as they are for now: {}", partitions.table(), e.getMessage());
            }
        }
    }

    @Override
    public void close() {
        availability.close();
        pool.close();
    }

    private void reconnect() throws SQLException {
        try (Connection connection = source.getConnection()) {
            WriteProbe.write(connection);
            WriteProbe.clear(connection);
        }
        pool.renew();
    }
}
