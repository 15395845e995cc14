package dev.setpoint.persistence.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * Tells H2's planner, once and for all, which columns many rows share. Left to itself it takes a small table's tenant for nearly
 * unique, and keeps a plan that reads all of a tenant's rows for each look-up while an import adds thousands.
 */
final class Selectivities {
    /** In percent of distinct values. 1 is the least that H2 knows, and 50 its default. */
    private static final String CORRECTIONS = """
        SELECT 'ALTER TABLE ' || table_name || ' ALTER COLUMN ' || column_name || ' SELECTIVITY ' || wanted
        FROM (SELECT table_name, column_name, selectivity, CASE WHEN column_name IN (
                  'TENANT_ID', 'CONNECTION_ID', 'ROLLOUT_ID', 'JOB_ID', 'SOURCE_ID', 'DESTINATION_ID', 'TAG_KEY', 'KIND',
                  'STATE', 'STATE_RANK', 'FIRMWARE_RANK', 'LOW_BATTERY', 'OUTCOME', 'WAVE', 'FINISHED', 'IN_FORCE'
              ) THEN 1 ELSE 50 END AS wanted
              FROM information_schema.columns WHERE table_schema = 'PUBLIC' AND table_name <> 'flyway_schema_history')
        WHERE selectivity <> wanted""";

    private Selectivities() {}

    static void pin(Connection h2) throws SQLException {
        try (Statement query = h2.createStatement();
                Statement correction = h2.createStatement();
                ResultSet rows = query.executeQuery(CORRECTIONS)) {
            while (rows.next()) {
                correction.execute(rows.getString(1));
            }
        }
    }
}
