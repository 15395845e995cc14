package dev.setpoint.persistence.sql;

import static java.util.Objects.requireNonNull;

import dev.setpoint.persistence.database.Database;
import io.micronaut.data.connection.ConnectionOperations;
import io.micronaut.data.connection.ConnectionStatus;
import java.sql.Connection;
import org.jooq.ConnectionProvider;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.jooq.conf.RenderQuotedNames;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;
import org.jooq.impl.DataSourceConnectionProvider;

/** Sets jOOQ up to run in Micronaut Data's transaction if there is one, and on a pooled connection if not. */
public final class Jooq {

    private Jooq() {}

    public static DSLContext joining(ConnectionOperations<Connection> connections, Database database) {
        System.setProperty("org.jooq.no-logo", "true");
        System.setProperty("org.jooq.no-tips", "true");
        var settings = new Settings()
                .withRenderSchema(false)
                // H2 folds names to upper case and PostgreSQL to lower; unquoted, they match on both.
                .withRenderQuotedNames(RenderQuotedNames.NEVER)
                // Keeps the number of distinct statements, which both databases cache, small.
                .withInListPadding(true)
                .withAttachRecords(false)
                .withFetchWarnings(false)
                .withExecuteLogging(false);
        var pool = new DataSourceConnectionProvider(database.dataSource());
        return DSL.using(new Joining(connections, pool), database.dialect(), settings)
                .configuration()
                .deriveAppending(ExecuteListener.onException(failed ->
                        failed.exception(database.availability().explain(requireNonNull(failed.exception())))))
                .dsl();
    }

    private record Joining(ConnectionOperations<Connection> connections, ConnectionProvider pool)
            implements ConnectionProvider {

        @Override
        public Connection acquire() {
            return connections
                    .findConnectionStatus()
                    .map(ConnectionStatus::getConnection)
                    .orElseGet(pool::acquire);
        }

        @Override
        public void release(Connection connection) {
            if (connections.findConnectionStatus().isEmpty()) {
                pool.release(connection);
            }
        }
    }
}
