package dev.setpoint.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.Stores;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.domain.tenant.TenantStore;
import io.micronaut.context.ApplicationContext;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClosingTest {

    private static final Tenant LAST_WORD = new Tenant(new TenantId("last"), "Last", ZoneId.of("UTC"));

    @TempDir
    Path folder;

    @Test
    void aWorkerCanStillWriteWhileItStops() {
        try (ApplicationContext context = Engine.start(Persistence.embedded(folder))) {
            context.getBean(Worker.class);
        }

        try (ApplicationContext context = Engine.start(Persistence.embedded(folder))) {
            assertThat(context.getBean(TenantStore.class).all()).containsExactly(LAST_WORD);
        }
    }

    @Test
    void closingReleasesTheFile() throws IOException {
        Engine.start(Persistence.embedded(folder)).close();

        try (var file = FileChannel.open(folder.resolve("setpoint.mv.db"), StandardOpenOption.WRITE)) {
            assertThat(file.tryLock()).isNotNull();
        }
    }

    @Singleton
    static final class Worker {

        private final Stores stores;

        Worker(Stores stores) {
            this.stores = stores;
        }

        @PreDestroy
        void stop() {
            stores.transactions().run(() -> stores.tenants().add(LAST_WORD));
        }
    }
}
