package dev.setpoint.app.cli;

import dev.setpoint.app.settings.Settings;
import dev.setpoint.app.settings.StartupException;
import dev.setpoint.persistence.backup.Backup;
import dev.setpoint.persistence.backup.Contents;
import dev.setpoint.persistence.secret.EncryptionKey;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Saves the embedded database and its key to one file. The server can keep running.")
final class BackupCommand implements Runnable {

    private static final DateTimeFormatter FILE_NAME = DateTimeFormatter.ofPattern(
                    "'setpoint-'uuuuMMdd'T'HHmmss'Z.zip'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    @Parameters(
            arity = "0..1",
            paramLabel = "PATH",
            description = "A new file, or a folder to get one that is named for the time. Default: this folder.")
    private Path path = Path.of("");

    @Override
    public void run() {
        Settings settings = Settings.from(System.getenv());
        if (settings.postgres() != null) {
            throw new StartupException("SETPOINT_DB_URL is set. Back PostgreSQL up with pg_dump, and copy "
                    + settings.dataDir().resolve(EncryptionKey.FILE_NAME) + " with it.");
        }
        Path archive = Files.isDirectory(path)
                ? path.resolve(FILE_NAME.format(Clock.systemUTC().instant()))
                : path;
        Contents contents = Backup.write(settings.dataDir(), archive);
        System.err.println("Saved " + contents.inWords() + ". The file holds the key to every secret, so guard it.");
        System.out.println(archive.toAbsolutePath().normalize());
    }
}
