package dev.setpoint.app.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.common.Problem;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class IngestMetricsTest {

    private final SimpleMeterRegistry registry = new SimpleMeterRegistry();
    private final IngestMetrics metrics = new IngestMetrics(registry);

    @Test
    void eachEventWaitsAndThenCountsOnce() {
        Problem full = Problem.of(Problem.Kind.UNAVAILABLE, "Full.");
        CompletableFuture<Void> good = metrics.follow(CompletableFuture::new);
        CompletableFuture<Void> bad = metrics.follow(CompletableFuture::new);
        assertThatThrownBy(() -> metrics.follow(() -> {
                    throw full;
                }))
                .isSameAs(full);
        assertThat(registry.get("setpoint.ingest.waiting").gauge().value()).isEqualTo(2);

        good.complete(null);
        bad.completeExceptionally(full);

        assertThat(registry.get("setpoint.ingest.waiting").gauge().value()).isZero();
        assertThat(registry.get("setpoint.ingest.events").counters())
                .hasSize(3)
                .allMatch(outcome -> outcome.count() == 1);
        assertThat(registry.get("setpoint.ingest.lag").timer().count()).isOne();
    }
}
