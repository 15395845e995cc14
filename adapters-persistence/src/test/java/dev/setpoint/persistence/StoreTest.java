package dev.setpoint.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.Stores;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.Pacing;
import dev.setpoint.domain.connection.Sources;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.domain.tenant.Tenant;
import java.net.URI;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a subclass's tests on both databases. Each test gets two new tenants, each with a connection. */
@ParameterizedClass(name = "on {0}")
@EnumSource(Engine.class)
public abstract class StoreTest {

    /** In the hour that repeats when summer time ends in the tests' zone. */
    protected static final Instant NOW = Instant.parse("2026-10-25T00:30:00.123Z");

    protected static final Window ALL = Window.first(Window.MAX_LIMIT);

    private static final AtomicLong UNIQUE = new AtomicLong();

    @Parameter
    protected Engine engine;

    protected Stores stores;
    protected TenantId acme;
    protected TenantId globex;

    /** Both tenants have a connection with this id, so only the tenant tells their rows apart. */
    protected UUID connection;

    @BeforeEach
    void addTenants() {
        stores = engine.bean(Stores.class);
        acme = new TenantId(unique("acme"));
        globex = new TenantId(unique("globex"));
        connection = uniqueId();
        write(() -> {
            for (TenantId tenant : List.of(acme, globex)) {
                stores.tenants().add(new Tenant(tenant, "A tenant", ZoneId.of("UTC")));
                stores.connections().connections().add(connection(tenant, connection));
            }
        });
    }

    protected void write(Runnable work) {
        stores.transactions().run(work);
    }

    protected <T> T call(Supplier<T> work) {
        return stores.transactions().call(work);
    }

    protected static String unique(String prefix) {
        return prefix + "-" + UNIQUE.incrementAndGet();
    }

    /** Each is smaller than the one before, so that an order by id is never the order of creation. */
    protected static UUID uniqueId() {
        return new UUID(0, Long.MAX_VALUE - UNIQUE.incrementAndGet());
    }

    protected static Connection connection(TenantId tenant, UUID id) {
        return new Connection(
                tenant,
                id,
                "Cold store",
                ServerKind.TTS,
                URI.create("https://tts.example"),
                "app",
                10,
                Pacing.USUAL,
                null,
                Sources.NONE,
                "digest",
                NOW);
    }

    protected UUID addConnection(TenantId tenant) {
        UUID id = uniqueId();
        write(() -> stores.connections().connections().add(connection(tenant, id)));
        return id;
    }

    protected TestDevice device(int number) {
        return device(acme, number);
    }

    protected TestDevice device(TenantId tenant, int number) {
        return new TestDevice(tenant, stores.devices().nextKey(), number, connection, NOW);
    }

    protected DeviceKey add(TestDevice device) {
        AssessedDevice built = device.build();
        assertThat(call(() -> stores.devices().add(built))).isTrue();
        return built.device().key();
    }

    /** Runs work on several threads that start together, and returns each one's result. */
    protected static <T> List<T> together(int threads, Function<Integer, T> work) {
        ExecutorService executor = Executors.newFixedThreadPool(threads);
        var start = new CompletableFuture<Void>();
        try {
            List<CompletableFuture<T>> results = IntStream.range(0, threads)
                    .mapToObj(thread -> start.thenApplyAsync(go -> work.apply(thread), executor))
                    .toList();
            start.complete(null);
            return results.stream().map(CompletableFuture::join).toList();
        } finally {
            executor.shutdown();
        }
    }
}
