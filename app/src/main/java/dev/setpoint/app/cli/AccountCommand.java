package dev.setpoint.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.setpoint.app.server.Server;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.account.OneTimeLink;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Works on the database itself, so that it helps when nobody can sign in. */
@Command(name = "account", description = "Manages local accounts. With the embedded database, stop the server first.")
final class AccountCommand {
    private static final Actor OPERATOR = Actor.platformAdmin("cli:account");

    @Command(description = "Prints a one-time link with which someone joins a tenant.")
    void invite(
            @Parameters(paramLabel = "NAME") String username,
            @Option(names = "--tenant", required = true, paramLabel = "ID") String tenant,
            @Option(
                            names = "--role",
                            defaultValue = "viewer",
                            paramLabel = "ROLE",
                            description = "viewer (the default), operator or admin")
                    String role) {
        printLink(useCases -> useCases.invitations()
                .invite(OPERATOR, TenantId.inAddress(tenant), username, Codes.parse(Role.class, "--role", role)));
    }

    @Command(description = "Prints a one-time link with which an account's holder chooses a new password.")
    void reset(@Parameters(paramLabel = "NAME") String username) {
        printLink(useCases -> useCases.accountPasswords().resetLink(OPERATOR, username));
    }

    @Command(description = "Sets an account's password, which it asks for or reads from standard input.")
    void password(@Parameters(paramLabel = "NAME") String username) throws IOException {
        Settings settings = Settings.from(System.getenv());
        Secret password = readPassword();
        Server.offline(
                ServeCommand.onSystemClock(settings),
                useCases -> useCases.accountPasswords().set(OPERATOR, username, password));
        System.out.println("The password is set, and the account is signed out everywhere.");
    }

    private static void printLink(Function<UseCases, OneTimeLink> make) {
        Settings settings = Settings.from(System.getenv());
        Server.offline(ServeCommand.onSystemClock(settings), useCases -> {
            OneTimeLink link = make.apply(useCases);
            System.err.println("This link for " + link.username() + " works once, until "
                    + link.expiresAt().truncatedTo(ChronoUnit.SECONDS) + ":");
            System.out.println(settings.publicUrl() + link.path());
        });
    }

    /** Never an argument, which other users of the machine and the shell's history would see. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to tell a terminal.
    private static Secret readPassword() throws IOException {
        Console terminal = System.console();
        if (terminal == null) {
            return new Secret(
                    requireNonNullElse(new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), ""));
        }
        char[] typed = requireNonNullElse(terminal.readPassword("New password: "), new char[0]);
        if (!Arrays.equals(typed, terminal.readPassword("New password again: "))) {
            throw Problem.invalid("password", "The two passwords differ.");
        }
        return new Secret(new String(typed));
    }
}
