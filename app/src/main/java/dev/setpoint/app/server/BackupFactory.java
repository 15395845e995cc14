package dev.setpoint.app.server;

import dev.setpoint.app.settings.Settings;
import dev.setpoint.persistence.backup.SnapshotPort;
import dev.setpoint.persistence.database.Database;
import io.micronaut.context.annotation.Bean;
import io.micronaut.context.annotation.Context;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;

@Factory
@Requires(notEnv = Server.OFFLINE)
@Requires(property = BackupFactory.ENABLED, value = "true")
final class BackupFactory {

    static final String ENABLED = "setpoint.embedded-database";

    @Context
    @Bean(preDestroy = "close")
    SnapshotPort snapshotPort(Database database, Settings settings) {
        return SnapshotPort.open(database, settings.dataDir());
    }
}
