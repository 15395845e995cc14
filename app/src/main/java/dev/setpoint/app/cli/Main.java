package dev.setpoint.app.cli;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.app.settings.StartupException;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.persistence.StorageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code setpoint} command. */
@Command(
        name = "setpoint",
        description = "Keeps fleets of temperature and humidity sensors configured as intended.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.JarVersion.class,
        subcommands = {
            ServeCommand.class,
            DemoCommand.class,
            DecodeCommand.class,
            AccountCommand.class,
            ImportCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            MigrateCommand.class
        },
        footer = "%nSettings come from SETPOINT_* environment variables; see docs/operations.md.")
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main())
                .setExecutionExceptionHandler(Main::report)
                .execute(args));
    }

    private static int report(Exception failure, CommandLine command, CommandLine.ParseResult parsed) throws Exception {
        if (failure instanceof Problem problem) {
            command.getErr().println("setpoint: " + problem.detail());
            return CommandLine.ExitCode.USAGE;
        }
        if (!(failure instanceof StartupException || failure instanceof StorageException)) {
            throw failure;
        }
        // What a database or a library says can take several lines.
        command.getErr()
                .println("setpoint: "
                        + String.valueOf(failure.getMessage()).strip().replaceAll("\\s*\\R\\s*", " "));
        return CommandLine.ExitCode.SOFTWARE;
    }

    static final class JarVersion implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Setpoint " + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
