package dev.setpoint.persistence.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;

/** Pooled connections to a migrated database. */
final class Pool {

    /** How long a statement waits for a row that another transaction holds. */
    static final Duration LOCK_TIMEOUT = Duration.ofSeconds(30);

    private static final int SIZE = 12;
    private static final Duration CONNECTION_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration CLOSING_GRACE = Duration.ofSeconds(2);
    private static final Duration CLOSING_POLL = Duration.ofMillis(10);

    private final HikariDataSource connections;

    private Pool(HikariDataSource connections) {
        this.connections = connections;
    }

    static Pool migrated(DataSource source, DatabaseLocation location, String sessionSetup, Availability availability) {
        Migrations.apply(source, location);
        var config = new HikariConfig();
        config.setPoolName("database");
        config.setDataSource(source);
        config.setMaximumPoolSize(SIZE);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(CONNECTION_TIMEOUT.toMillis());
        if (!sessionSetup.isEmpty()) {
            config.setConnectionInitSql(sessionSetup);
        }
        return new Pool(new Guarded(config, availability));
    }

    DataSource dataSource() {
        return connections;
    }

    /** Drops the connections from before an outage. */
    void renew() {
        connections.getHikariPoolMXBean().softEvictConnections();
    }

    /** Closing aborts the connections in use, so they get some time to finish first. */
    void close() {
        long deadline = System.nanoTime() + CLOSING_GRACE.toNanos();
        while (connections.isRunning()
                && connections.getHikariPoolMXBean().getActiveConnections() > 0
                && deadline - System.nanoTime() > 0) {
            LockSupport.parkNanos(CLOSING_POLL.toNanos());
        }
        connections.close();
    }

    /** Every way to the database leads through here. */
    private static final class Guarded extends HikariDataSource {
        private final Availability availability;

        Guarded(HikariConfig config, Availability availability) {
            super(config);
            this.availability = availability;
        }

        @Override
        public Connection getConnection() throws SQLException {
            availability.require();
            try {
                return super.getConnection();
            } catch (SQLTransientConnectionException timeOut) {
                throw availability.noConnection(timeOut);
            }
        }
    }
}
