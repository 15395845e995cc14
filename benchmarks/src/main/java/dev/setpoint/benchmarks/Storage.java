package dev.setpoint.benchmarks;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A temporary data folder and its database. The embedded one can be reached only while Setpoint is stopped. */
final class Storage implements AutoCloseable {
    /** The two databases. */
    enum Engine {
        H2,
        POSTGRES
    }

    private final Path folder = Files.createTempDirectory("setpoint-benchmark-");
    private final @Nullable EmbeddedPostgres postgres;

    Storage(Engine engine) throws IOException {
        postgres = engine == Engine.H2
                ? null
                : EmbeddedPostgres.builder()
                        // The library turns both off.
                        .setServerConfig("fsync", "on")
                        .setServerConfig("synchronous_commit", "on")
                        // As docs/performance.md advises.
                        .setServerConfig("shared_buffers", "2GB")
                        .setServerConfig("max_wal_size", "8GB")
                        .start();
    }

    boolean isPostgres() {
        return postgres != null;
    }

    Map<String, String> settings() {
        return postgres == null
                ? Map.of("SETPOINT_DATA_DIR", folder.toString())
                : Map.of(
                        "SETPOINT_DATA_DIR",
                        folder.toString(),
                        "SETPOINT_DB_URL",
                        url(postgres),
                        "SETPOINT_DB_USER",
                        "postgres");
    }

    Connection connect() throws SQLException {
        return postgres == null
                ? DriverManager.getConnection(
                        "jdbc:h2:" + folder.resolve("setpoint") + ";CACHE_SIZE=65536;ANALYZE_AUTO=0;TIME ZONE=UTC",
                        "setpoint",
                        "")
                : DriverManager.getConnection(url(postgres), "postgres", "");
    }

    void execute(String... statements) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    long number(String query) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        }
    }

    /** Returns what a table's rows and indexes take on disk, for each row. */
    long bytesPerRow(String table) throws SQLException {
        return number(
                        isPostgres()
                                ? "SELECT coalesce(sum(pg_total_relation_size(relid)), pg_total_relation_size('%s')) FROM pg_partition_tree('%s')"
                                        .formatted(table, table)
                                : "SELECT DB_OBJECT_TOTAL_SIZE('TABLE', 'PUBLIC', '%s')"
                                        .formatted(table.toUpperCase(Locale.ROOT)))
                / number("SELECT COUNT(*) FROM " + table);
    }

    long embeddedFileBytes() throws IOException {
        return Files.size(folder.resolve("setpoint.mv.db"));
    }

    @Override
    public void close() throws IOException, SQLException {
        if (postgres != null) {
            // The library waits only five seconds for the server to write its buffers.
            execute("CHECKPOINT");
            postgres.close();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static String url(EmbeddedPostgres postgres) {
        return "jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/postgres";
    }
}
