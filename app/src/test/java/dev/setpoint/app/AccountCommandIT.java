package dev.setpoint.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Browser;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.JarProcess;
import dev.setpoint.app.rig.Rig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccountCommandIT {
    private static final String PASSWORD = "typed at the terminal";

    @Test
    void anOperatorLetsPeopleInWithoutTheServer(@TempDir Path dataDir) throws IOException {
        Map<String, String> environment = Environments.onLoopback(dataDir);
        try (Rig rig = new Rig(environment)) {
            rig.newCustomer()
                    .api()
                    .post("/members", "{'username':'ann','password':'long forgotten','role':'admin'}")
                    .json(201);
        }

        try (JarProcess password = JarProcess.start("account", environment, "password", "ann")) {
            password.type(PASSWORD);
            assertThat(password.exitCode()).as(password.output()).isZero();
        }
        String reset = link(environment, "reset", "ann");
        String invitation = link(environment, "invite", "bob", "--tenant", "tenant-1", "--role", "operator");
        try (JarProcess unknown = JarProcess.start("account", environment, "reset", "eve")) {
            assertThat(unknown.exitCode()).isEqualTo(2);
            assertThat(unknown.output()).contains("There is no account \"eve\".");
        }

        try (Rig rig = new Rig(environment)) {
            Browser browser = new Browser(rig.anonymous());
            assertThat(browser.signIn("ann", PASSWORD).status()).isEqualTo(303);
            assertThat(browser.get(reset).body()).contains("Choose a new password", "ann");
            assertThat(browser.get(invitation).body()).contains("You are invited as operator", "bob");
        }
    }

    private static String link(Map<String, String> environment, String... arguments) throws IOException {
        try (JarProcess command = JarProcess.start("account", environment, arguments)) {
            assertThat(command.exitCode()).as(command.output()).isZero();
            return command.printed("(http://\\S+)");
        }
    }
}
