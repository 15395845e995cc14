package dev.setpoint.app.cli;

import dev.setpoint.app.settings.Settings;
import dev.setpoint.app.settings.StartupException;
import dev.setpoint.persistence.backup.Restore;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Puts a backup into the data folder. Stop the server first.")
final class RestoreCommand implements Runnable {

    @Parameters(paramLabel = "FILE", description = "What the backup command wrote.")
    private Path archive = Path.of("");

    @Option(names = "--replace", description = "Moves a database that is there already into a subfolder.")
    private boolean replace;

    @Override
    public void run() {
        Settings settings = Settings.from(System.getenv());
        if (settings.postgres() != null) {
            throw new StartupException("SETPOINT_DB_URL is set, and a backup is of the embedded database."
                    + " Restore it without that setting, then run setpoint migrate with it.");
        }
        Restore restore = Restore.from(archive, settings.dataDir(), replace);
        System.out.println("Restored " + restore.contents().inWords() + " to "
                + settings.dataDir().toAbsolutePath().normalize() + ".");
        restore.replaced().ifPresent(folder -> System.out.println("What was there before is in " + folder + "."));
    }
}
