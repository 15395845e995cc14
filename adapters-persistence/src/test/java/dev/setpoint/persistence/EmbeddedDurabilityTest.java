package dev.setpoint.persistence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.Stores;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.domain.tenant.TenantStore;
import io.micronaut.context.ApplicationContext;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDurabilityTest {

    private static final int WRITES = 40;
    private static final String ACKNOWLEDGED = "acknowledged";

    @TempDir
    Path folder;

    @Test
    void aRunningProcessKeepsOthersOutAndAKilledOneLosesNoAcknowledgedWrite() throws IOException, InterruptedException {
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = writer.inputReader(UTF_8)) {
            assertThat(output.lines().anyMatch(ACKNOWLEDGED::equals)).isTrue();
            assertThat(OpeningTest.refusal(Persistence.embedded(folder))).contains("another Setpoint is using it");
        } finally {
            writer.getOutputStream().close();
        }
        assertThat(writer.waitFor()).isEqualTo(Writer.HALTED);

        assertThat(storedTenants()).hasSize(WRITES + 1);
    }

    @Test
    void anInterruptedWriterDoesNotBreakTheDatabase() {
        try (ApplicationContext context = Engine.start(Persistence.embedded(folder))) {
            Stores stores = context.getBean(Stores.class);
            try {
                stores.transactions().run(() -> {
                    stores.tenants().add(tenant("interrupted"));
                    Thread.currentThread().interrupt();
                });
            } finally {
                Thread.interrupted();
            }
            add(stores, "afterwards");
        }

        assertThat(storedTenants()).containsExactly(tenant("afterwards"), tenant("interrupted"));
    }

    private List<Tenant> storedTenants() {
        try (ApplicationContext context = Engine.start(Persistence.embedded(folder))) {
            return context.getBean(TenantStore.class).all();
        }
    }

    private static void add(Stores stores, String id) {
        stores.transactions().run(() -> stores.tenants().add(tenant(id)));
    }

    private static Tenant tenant(String id) {
        return new Tenant(new TenantId(id), id, ZoneId.of("UTC"));
    }

    /** Holds the database until its input ends, then writes from several threads and halts at once. */
    static final class Writer {

        static final int HALTED = 42;

        private Writer() {}

        public static void main(String[] args) throws IOException {
            Stores stores = Engine.start(Persistence.embedded(Path.of(args[0]))).getBean(Stores.class);
            add(stores, "first");
            System.out.println(ACKNOWLEDGED);
            System.in.readAllBytes();
            IntStream.range(0, WRITES).parallel().forEach(number -> add(stores, "tenant-" + number));
            Runtime.getRuntime().halt(HALTED);
        }
    }
}
