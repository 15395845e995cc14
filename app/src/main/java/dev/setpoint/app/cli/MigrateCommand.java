package dev.setpoint.app.cli;

import dev.setpoint.app.settings.Settings;
import dev.setpoint.app.settings.StartupException;
import dev.setpoint.domain.common.Words;
import dev.setpoint.persistence.database.DatabaseLocation;
import dev.setpoint.persistence.secret.EncryptionKey;
import dev.setpoint.persistence.transfer.Transfer;
import picocli.CommandLine.Command;

@Command(
        name = "migrate",
        description =
                "Copies the embedded database to the empty PostgreSQL database in SETPOINT_DB_URL. Stop the server first.")
final class MigrateCommand implements Runnable {

    @Override
    public void run() {
        Settings settings = Settings.from(System.getenv());
        Settings.Postgres postgres = settings.postgres();
        if (postgres == null) {
            throw new StartupException("Set SETPOINT_DB_URL, SETPOINT_DB_USER and SETPOINT_DB_PASSWORD to the"
                    + " PostgreSQL database that is to get the data.");
        }
        var target = new DatabaseLocation.Postgres(
                postgres.url().value(), postgres.user(), postgres.password().value());
        long total = Transfer.run(settings.dataDir(), target, (table, rows) -> {
            if (rows > 0) {
                System.out.println("  " + table + ": " + Words.count(rows, "row"));
            }
        });
        System.out.println("Copied " + Words.count(total, "row") + " to " + target + ", and compared each table.");
        System.out.println("Start Setpoint with these settings. It still needs "
                + settings.dataDir().resolve(EncryptionKey.FILE_NAME) + ".");
    }
}
