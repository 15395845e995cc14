package dev.setpoint.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.setpoint.persistence.secret.EncryptionKey;
import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpeningTest {

    @TempDir
    Path folder;

    @Test
    void aFolderMayHaveSpacesAndPlaceholdersInItsName() {
        Path data = folder.resolve("cold ${room} é");

        Engine.start(Persistence.embedded(data)).close();

        assertThat(data.resolve("setpoint.mv.db")).isNotEmptyFile();
    }

    @Test
    void aFolderWhoseNameH2WouldReadAsSettingsIsRefused() {
        assertThatThrownBy(() -> Persistence.embedded(folder.resolve("a;b"))).hasMessageContaining("semicolon");
    }

    @Test
    void aDamagedFileIsReported() throws IOException {
        Files.writeString(folder.resolve("setpoint.mv.db"), "not a database\n".repeat(1000));

        assertThat(refusal(Persistence.embedded(folder))).contains("its file is damaged");
    }

    @Test
    void theTablesOfANewerReleaseAreLeftAlone() {
        try (ApplicationContext context = Engine.start(Persistence.embedded(folder))) {
            context.getBean(DSLContext.class).execute("""
                    INSERT INTO "flyway_schema_history" ("installed_rank", "version", "description", "type", "script",
                        "checksum", "installed_by", "execution_time", "success")
                    VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'setpoint', 1, TRUE)
                    """);
        }

        assertThat(refusal(Persistence.embedded(folder))).contains("another release of Setpoint");
    }

    @Test
    void aRefusedSignInIsReportedWithoutThePassword() {
        String url = Engine.postgresUrl("postgres") + "?password=hunter2";

        assertThat(refusal(postgres(url, "nobody")))
                .contains("refused the user or the password")
                .doesNotContain("hunter2");
    }

    @Test
    void aMissingDatabaseIsReported() {
        assertThat(refusal(postgres(Engine.postgresUrl("absent"), "postgres"))).contains("Create it first");
    }

    @Test
    void aUrlInAnotherFormIsRefusedWithoutRepeatingIt() {
        assertThatThrownBy(() -> postgres("postgres://setpoint:hunter2@127.0.0.1/setpoint", ""))
                .hasMessageContaining("jdbc:postgresql://host:5432/database")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void theSettingsCanBeLogged() {
        assertThat(postgres(Engine.postgresUrl("postgres") + "?password=hunter2", "setpoint")
                        .properties()
                        .toString())
                .contains("PostgreSQL at")
                .doesNotContain("hunter2");
    }

    private static Persistence postgres(String url, String user) {
        return Persistence.postgres(url, user, "hunter2", EncryptionKey.random());
    }

    static String refusal(Persistence persistence) {
        Throwable failure = catchThrowable(() -> Engine.start(persistence).close());
        return StorageException.causing(failure).orElseThrow().getMessage();
    }
}
