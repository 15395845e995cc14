package dev.setpoint.app.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Rig;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rollout that the first release stored knows nothing of what its devices had before, and says so when it is rolled back. */
class UpgradedRolloutTest {
    private static final String ROLLOUT = "/rollouts/00000000-0000-0000-0000-000000000002";
    private static final String INTERVAL = "/settings/uplinkInterval";
    private static final String ROWS = """
            INSERT INTO tenant VALUES ('acme', 'Acme', 'UTC');
            INSERT INTO connection (tenant_id, id, name, kind, base_url, application_id, downlinks_per_minute,
                gateway_seconds_per_hour, webhook_secret_digest, created_at)
            VALUES ('acme', '00000000-0000-0000-0000-000000000001', 'TTS', 'tts', 'http://127.0.0.1:1', 'app', 0, 0,
                'digest', '2026-01-01 00:00:00+00');
            INSERT INTO device (tenant_id, device_key, device_id, model, name, connection_id, registered_at, low_battery,
                name_order, search_text, state_rank, silent_from, open_command, tags, latest, twin)
            VALUES ('acme', 7, 'A840410000000001', 'LHT65N', 'Freezer', '00000000-0000-0000-0000-000000000001',
                '2026-01-01 00:00:00+00', FALSE, X'', 'freezer', 70, '2026-01-01 03:00:00+00', FALSE, '{}', '{}',
                '{"v":1,"identity":{"exact":"1.4.1","source":"declared","at":5,"check":"when_needed"},
                  "settings":{"uplinkInterval":{"desired":[{"value":{"value":600},"layer":"override","priority":0,
                    "rollout":"00000000-0000-0000-0000-000000000002","by":"ann","since":1767226200000}],
                    "facts":{"value":{"is":600,"how":"observed","at":1767232800000}},"progress":"held"}},
                  "link":{},"cadence":{"extra":0},"outbox":{}}');
            INSERT INTO rollout (tenant_id, id, name, settings, created_by, created_at, start_at, state, finished_at)
            VALUES ('acme', '00000000-0000-0000-0000-000000000002', 'Faster', '{"uplinkInterval":{"value":600}}',
                'ann', '2026-01-01 00:00:00+00', '2026-01-01 00:10:00+00', 'completed', '2026-01-01 02:00:00+00');
            INSERT INTO rollout_target VALUES ('acme', 7, '00000000-0000-0000-0000-000000000002', 'in_sync', '')
            """;

    @Test
    void itIsShownAndRolledBack(@TempDir Path dataDir) throws SQLException {
        fillFirstSchema("jdbc:h2:" + dataDir.resolve("setpoint"));
        try (Rig rig = new Rig(dataDir)) {
            Client api = rig.platform().under("/tenants/acme");
            WithFleet.assertHas(
                    api.read(ROLLOUT), "'state':'completed','outcomes':{'in_sync':1},'controls':['rollback']");
            WithFleet.assertHas(
                    api.read("/devices/A840410000000001").at(INTERVAL + "/sources/0"), "'name':'Faster','value':600");

            JsonNode undo = api.post(ROLLOUT + "/rollback", "").json(201);

            WithFleet.assertHas(undo, "'state':'completed','outcomes':{'former_unknown':1}");
            WithFleet.assertHas(api.read("/devices/A840410000000001").at(INTERVAL), "'desired':null,'reported':600");
        }
    }

    private static void fillFirstSchema(String url) throws SQLException {
        Flyway.configure()
                .dataSource(url, "setpoint", "")
                .locations("classpath:dev/setpoint/persistence/migration")
                .target("1")
                .load()
                .migrate();
        try (var connection = DriverManager.getConnection(url, "setpoint", "");
                Statement statement = connection.createStatement()) {
            statement.execute(ROWS);
        }
    }
}
