package dev.setpoint.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.setpoint.domain.Stores;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.Sources;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Control;
import dev.setpoint.domain.rollout.Former;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.Plan;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutStore;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.tenant.Preferences;
import dev.setpoint.persistence.secret.EncryptionKey;
import io.micronaut.context.ApplicationContext;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A database that the first release filled opens with its data. */
class UpgradeTest {
    private static final TenantId ACME = new TenantId("acme");
    private static final String ROWS = """
            INSERT INTO tenant VALUES ('acme', 'Acme', 'UTC');
            INSERT INTO connection (tenant_id, id, name, kind, base_url, application_id, downlinks_per_minute,
                gateway_seconds_per_hour, webhook_secret_digest, created_at)
            VALUES ('acme', '00000000-0000-0000-0000-000000000001', 'TTS', 'tts', 'https://tts.example', 'app', 0, 0,
                'digest', '2026-01-01 00:00:00+00');
            INSERT INTO device (tenant_id, device_key, device_id, model, name, connection_id, registered_at, low_battery,
                name_order, search_text, state_rank, silent_from, open_command, tags, latest, twin)
            VALUES ('acme', 7, 'A840410000000001', 'LHT65N', 'Freezer', '00000000-0000-0000-0000-000000000001',
                '2026-01-01 00:00:00+00', FALSE, CAST('' AS BYTEA), 'freezer', 0, '2026-01-01 01:00:00+00', FALSE, '{}',
                '{"temperature":-18.25}',
                '{"v":1,"identity":{"exact":"1.4.1","source":"declared","at":5,"check":"when_needed"},
                  "settings":{},"link":{},"cadence":{"extra":0},"outbox":{}}');
            INSERT INTO reading (tenant_id, device_key, measured_at, received_at, channel, estimated, temperature)
            VALUES ('acme', 7, '2026-01-01 00:20:00+00', '2026-01-01 00:20:00+00', 0, FALSE, -18.25);
            INSERT INTO rollout (tenant_id, id, name, settings, created_by, created_at, start_at, state, finished_at)
            VALUES ('acme', '00000000-0000-0000-0000-000000000002', 'Faster', '{"uplinkInterval":{"value":600}}',
                'ann', '2026-01-01 00:00:00+00', '2026-01-01 00:10:00+00', 'completed', '2026-01-01 02:00:00+00');
            INSERT INTO rollout (tenant_id, id, name, settings, action, created_by, created_at, start_at, state, due_at)
            VALUES ('acme', '00000000-0000-0000-0000-000000000003', 'Restart', '{}', '{"name":"reboot","parameters":{}}',
                'ann', '2026-01-01 00:00:00+00', '2026-02-01 00:00:00+00', 'scheduled', '2026-02-01 00:00:00+00');
            INSERT INTO rollout_target VALUES
                ('acme', 7, '00000000-0000-0000-0000-000000000002', 'in_sync', 'Holds it'),
                ('acme', 7, '00000000-0000-0000-0000-000000000003', 'waiting', '')
            """;

    @Test
    void onH2(@TempDir Path folder) throws SQLException {
        fillFirstSchema("jdbc:h2:" + folder.resolve("setpoint"), "setpoint");

        assertOpens(Persistence.embedded(folder));
    }

    @Test
    void onPostgres() throws SQLException {
        execute(Engine.postgresUrl("postgres"), "postgres", "CREATE DATABASE upgraded");
        fillFirstSchema(Engine.postgresUrl("upgraded"), "postgres");

        assertOpens(Persistence.postgres(Engine.postgresUrl("upgraded"), "postgres", "", EncryptionKey.random()));
    }

    private static void assertOpens(Persistence persistence) {
        try (ApplicationContext context = Engine.start(persistence)) {
            Stores stores = context.getBean(Stores.class);
            Device device = stores.devices().require(ACME, TestDevice.id(1));

            assertThat(device.firmware().exactVersion()).contains(Version.parse("1.4.1"));
            assertThat(device.twin().presence()).isEqualTo(Twin.BLANK.presence());
            assertThat(stores.connections().connections().list(ACME))
                    .extracting(Connection::name, Connection::sources)
                    .containsExactly(tuple("TTS", Sources.NONE));
            assertThat(stores.readings().list(ACME, device.key(), TimeRange.ALWAYS, null, 10))
                    .extracting(Reading::measurement)
                    .containsExactly(Measurement.EMPTY.with(Metric.TEMPERATURE, new BigDecimal("-18.25")));
            assertThat(stores.alarms().during(ACME, device.key(), TimeRange.ALWAYS))
                    .isEmpty();
            assertThat(stores.fleet().count(ACME, DeviceFilter.ALL)).isOne();
            assertThat(stores.policies().patrolled()).contains(ACME);
            assertThat(stores.tenants().preferences(ACME)).isEqualTo(Preferences.USUAL);
            assertFinishedRolloutCanBeUndone(stores.rollouts(), device.key());
            assertScheduledRolloutStillWaits(stores.rollouts(), device.key());
        }
    }

    /** A roll-back goes by the start of a rollout, and by the devices that it reached. */
    private static void assertFinishedRolloutCanBeUndone(RolloutStore store, DeviceKey device) {
        Rollout finished = store.find(ACME, new UUID(0, 2)).orElseThrow();
        Instant start = Instant.parse("2026-01-01T00:10:00Z");

        assertThat(finished.change())
                .isEqualTo(new Change.Configure(Map.of(TestDevice.INTERVAL, SettingValue.scalar(600))));
        assertThat(finished.plan()).isEqualTo(Plan.startingAt(start));
        assertThat(finished.course().startedAt()).isEqualTo(start);
        assertThat(new RolloutProgress(finished, Map.of(), List.of()).controls())
                .containsExactly(Control.ROLL_BACK);
        assertThat(store.targets().reached(ACME, finished.id(), EnumSet.allOf(Outcome.class), null, 10))
                .isEqualTo(Map.of(device, Outcome.IN_SYNC));
        assertThat(store.targets().formers(ACME, finished.id(), List.of(device)))
                .isEqualTo(Map.of(device, Former.NOTHING));
    }

    private static void assertScheduledRolloutStillWaits(RolloutStore store, DeviceKey device) {
        Rollout scheduled = store.due(Instant.parse("2026-02-01T00:00:00Z"), 10).get(0);

        assertThat(scheduled.change()).isEqualTo(new Change.Act(new Action("reboot", SettingValue.EMPTY)));
        assertThat(scheduled.hasStarted()).isFalse();
        assertThat(scheduled.isInLastWave()).isTrue();
        assertThat(store.targets().waiting(ACME, scheduled.id(), 0, 10)).containsExactly(device);
        assertThat(store.targets().reached(ACME, scheduled.id(), EnumSet.allOf(Outcome.class), null, 10))
                .isEmpty();
    }

    private static void fillFirstSchema(String url, String user) throws SQLException {
        Flyway.configure()
                .dataSource(url, user, "")
                .locations("classpath:dev/setpoint/persistence/migration")
                .target("1")
                .load()
                .migrate();
        execute(url, user, ROWS);
    }

    private static void execute(String url, String user, String sql) throws SQLException {
        try (var connection = DriverManager.getConnection(url, user, "");
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
