package dev.setpoint.persistence;

import static dev.setpoint.persistence.schema.Tables.ACCOUNT;
import static dev.setpoint.persistence.schema.Tables.TENANT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.Stores;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.persistence.backup.Backup;
import dev.setpoint.persistence.backup.Contents;
import dev.setpoint.persistence.backup.Restore;
import dev.setpoint.persistence.backup.SnapshotPort;
import dev.setpoint.persistence.database.Database;
import io.micronaut.context.ApplicationContext;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jooq.DSLContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {

    @TempDir
    static Path shared;

    private static Path data;
    private static Path archive;
    private static Map<String, ?> saved;

    @TempDir
    Path folder;

    @BeforeAll
    static void backUpEveryTable() {
        data = shared.resolve("data");
        archive = shared.resolve("backup.zip");
        try (ApplicationContext context = Engine.start(Persistence.embedded(data))) {
            EveryTable.fill(context.getBean(DSLContext.class));
            saved = EveryTable.read(context.getBean(DSLContext.class));
        }
        assertThat(Backup.write(data, archive)).isEqualTo(new Contents(1, 1, 1));
    }

    @Test
    void aRestoreHasEveryRowAndTheKey() throws IOException {
        Path restored = folder.resolve("new folder");

        assertThat(Restore.from(archive, restored, false).replaced()).isEmpty();

        assertThat(restored.toFile().list()).containsExactlyInAnyOrder("secrets.key", "setpoint.mv.db");
        assertThat(restored.resolve("secrets.key")).hasSameBinaryContentAs(data.resolve("secrets.key"));
        for (Path secret : List.of(archive, restored.resolve("secrets.key"))) {
            assertThat(Files.getPosixFilePermissions(secret)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
        try (ApplicationContext context = Engine.start(Persistence.embedded(restored))) {
            assertThat(EveryTable.read(context.getBean(DSLContext.class))).isEqualTo(saved);
            assertThatThrownBy(() -> Restore.from(archive, restored, true)).hasMessageContaining("Stop it first");
        }
    }

    @Test
    void aBackupAmongWritesHasWholeTransactionsAndAllThatWasAcknowledged() {
        Path live = folder.resolve("live");
        AtomicInteger acknowledged = new AtomicInteger();
        int beforeTheBackup;
        try (ApplicationContext context = Engine.start(Persistence.embedded(live))) {
            Stores stores = context.getBean(Stores.class);
            Runnable write = () -> {
                String name = "t-" + acknowledged.get();
                stores.transactions().run(() -> {
                    stores.tenants().add(new Tenant(new TenantId(name), name, ZoneId.of("UTC")));
                    context.getBean(DSLContext.class)
                            .insertInto(ACCOUNT)
                            .values(name, "", false)
                            .execute();
                });
                acknowledged.incrementAndGet();
            };
            write.run();
            AtomicBoolean writing = new AtomicBoolean(true);
            CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
                while (writing.get()) {
                    write.run();
                }
            });
            beforeTheBackup = acknowledged.get();
            try {
                Backup.write(live, folder.resolve("live.zip"));
            } finally {
                writing.set(false);
                writer.join();
            }
        }

        Restore.from(folder.resolve("live.zip"), live, true);

        try (ApplicationContext context = Engine.start(Persistence.embedded(live))) {
            DSLContext jooq = context.getBean(DSLContext.class);
            assertThat(jooq.fetchValues(TENANT.ID))
                    .hasSizeGreaterThanOrEqualTo(beforeTheBackup)
                    .containsExactlyInAnyOrderElementsOf(jooq.fetchValues(ACCOUNT.USERNAME));
        }
    }

    @Test
    void aDatabaseIsReplacedOnlyIfAskedAndIsKeptEvenIfDamaged() throws IOException {
        Files.writeString(folder.resolve("setpoint.mv.db"), "damaged");
        Files.writeString(folder.resolve("secrets.key"), "its key");

        assertThatThrownBy(() -> Restore.from(archive, folder, false)).hasMessageContaining("--replace");
        Path aside = Restore.from(archive, folder, true).replaced().orElseThrow();

        assertThat(aside.resolve("setpoint.mv.db")).hasContent("damaged");
        assertThat(aside.resolve("secrets.key")).hasContent("its key");
    }

    @Test
    void aDamagedBackupChangesNothing() throws IOException {
        Path target = Files.createDirectory(folder.resolve("data"));
        Files.writeString(target.resolve("setpoint.mv.db"), "in use until now");
        byte[] whole = Files.readAllBytes(archive);
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 1;

        for (byte[] damaged :
                List.of(flipped, Arrays.copyOf(whole, whole.length / 2), "text".getBytes(UTF_8), new byte[0])) {
            Path file = Files.write(folder.resolve("damaged.zip"), damaged);
            assertThatThrownBy(() -> Restore.from(file, target, true))
                    .hasMessageMatching(".*damaged.zip is (damaged or cut short|not a whole backup).*");
        }

        assertThat(target.toFile().list()).containsExactly("setpoint.mv.db");
        assertThat(target.resolve("setpoint.mv.db")).hasContent("in use until now");
    }

    @Test
    void theBackupOfANewerReleaseIsRefused() {
        Path newer = folder.resolve("newer");
        Restore.from(archive, newer, false);
        try (ApplicationContext context = Engine.start(Persistence.embedded(newer))) {
            context.getBean(DSLContext.class).execute("""
                    INSERT INTO "flyway_schema_history" ("installed_rank", "version", "description", "type", "script",
                        "checksum", "installed_by", "execution_time", "success")
                    VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'setpoint', 1, TRUE)""");
        }
        Backup.write(newer, folder.resolve("newer.zip"));

        assertThatThrownBy(() -> Restore.from(folder.resolve("newer.zip"), folder.resolve("data"), false))
                .hasMessageContainingAll("newer.zip", "another release");
    }

    @Test
    void aBackupOverwritesNothingAndInventsNothing() {
        assertThatThrownBy(() -> Backup.write(data, archive)).hasMessageContaining("exists already");
        assertThatThrownBy(() -> Backup.write(data, folder.resolve("no/such.zip")))
                .hasMessageContaining("There is no folder");
        assertThatThrownBy(() -> Backup.write(folder, folder.resolve("empty.zip")))
                .hasMessageContaining("There is no database");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theServerTakesNoSnapshotWithoutItsSecret() throws IOException {
        Path address = folder.resolve("backup.port");
        try (SnapshotPort unused = SnapshotPort.open(Engine.H2.bean(Database.class), folder);
                var caller = new Socket(
                        InetAddress.getLoopbackAddress(),
                        Integer.parseInt(Files.readString(address).split(" ", -1)[0]))) {
            new DataOutputStream(caller.getOutputStream()).writeUTF("another secret");

            assertThat(caller.getInputStream().read()).isEqualTo(-1);
            assertThat(Files.getPosixFilePermissions(address)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
        assertThat(folder).isEmptyDirectory();
    }
}
