package dev.setpoint.persistence.transfer;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What an H2 database says that it has, so that no table, column or counter of a later release can be forgotten. */
record Catalogue(Connection h2) {

    private static final String TABLES = """
            SELECT table_name FROM information_schema.tables
            WHERE table_schema = 'PUBLIC' AND table_type = 'BASE TABLE' AND table_name <> 'flyway_schema_history'
            ORDER BY table_name""";

    private static final String RESTARTS = """
            SELECT 'ALTER TABLE ' || table_name || ' ALTER COLUMN ' || column_name || ' RESTART WITH ' || identity_base
            FROM information_schema.columns WHERE table_schema = 'PUBLIC' AND is_identity = 'YES'
            UNION ALL
            SELECT 'ALTER SEQUENCE ' || sequence_name || ' RESTART WITH ' || base_value
            FROM information_schema.sequences WHERE sequence_schema = 'PUBLIC'""";

    /** Each comes after the tables that it refers to. */
    List<TableCopy> tables() throws SQLException {
        Set<String> seen = new HashSet<>();
        List<TableCopy> ordered = new ArrayList<>();
        for (String table : query(TABLES)) {
            addAfterItsParents(table, seen, ordered);
        }
        return ordered;
    }

    /** Returns the statements that have PostgreSQL's identities and sequences go on from where these are. */
    List<String> restarts() throws SQLException {
        return query(RESTARTS);
    }

    private void addAfterItsParents(String table, Set<String> seen, List<TableCopy> ordered) throws SQLException {
        if (seen.add(table)) {
            for (String parent : column(h2.getMetaData().getImportedKeys(null, "PUBLIC", table), "PKTABLE_NAME")) {
                addAfterItsParents(parent, seen, ordered);
            }
            ordered.add(new TableCopy(
                    table.toLowerCase(Locale.ROOT),
                    column(
                            h2.getMetaData().getColumns(null, "PUBLIC", table.replace("_", "\\_"), null),
                            "COLUMN_NAME")));
        }
    }

    private List<String> query(String sql) throws SQLException {
        try (Statement statement = h2.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            return column(rows, rows.getMetaData().getColumnLabel(1));
        }
    }

    private static List<String> column(ResultSet rows, String label) throws SQLException {
        try (rows) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(label));
            }
            return values;
        }
    }
}
