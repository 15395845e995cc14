package dev.setpoint.app.webhook;

import dev.setpoint.domain.common.Problem;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** How many events come in, what becomes of them, and how long they wait. */
@Singleton
final class IngestMetrics {

    private static final Duration[] LAG_BUCKETS = LongStream.of(10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final AtomicInteger waiting = new AtomicInteger();
    private final Counter stored;
    private final Counter failed;
    private final Counter refused;
    private final Timer lag;

    IngestMetrics(MeterRegistry registry) {
        var events = Counter.builder("setpoint.ingest.events")
                .description("Events from webhooks, brokers and cellular devices")
                .withRegistry(registry);
        stored = events.withTag("outcome", "stored");
        failed = events.withTag("outcome", "failed");
        refused = events.withTag("outcome", "refused");
        lag = Timer.builder("setpoint.ingest.lag")
                .description("Time from an event's arrival until it is on disk")
                .serviceLevelObjectives(LAG_BUCKETS)
                .register(registry);
        Gauge.builder("setpoint.ingest.waiting", waiting::get)
                .description("Events that have arrived and are not yet on disk")
                .register(registry);
    }

    void countingRefusal(Runnable check) {
        try {
            check.run();
        } catch (Problem refusal) {
            refused.increment();
            throw refusal;
        }
    }

    /** Follows one event, whose submission either throws or returns a future that completes once it is durable. */
    CompletableFuture<@Nullable Void> follow(Supplier<CompletableFuture<@Nullable Void>> submission) {
        Timer.Sample arrival = Timer.start();
        CompletableFuture<@Nullable Void> durable;
        try {
            durable = submission.get();
        } catch (Problem refusal) {
            refused.increment();
            throw refusal;
        }
        waiting.incrementAndGet();
        var unused = durable.whenComplete((done, failure) -> {
            waiting.decrementAndGet();
            if (failure == null) {
                stored.increment();
                arrival.stop(lag);
            } else {
                failed.increment();
            }
        });
        return durable;
    }
}
