package dev.setpoint.app.monitoring;

import dev.setpoint.domain.Core;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.persistence.device.Census;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The gauges that are counted in the database, and so are the same on every node and after a restart. */
@Singleton
final class FleetGauges {

    private static final Logger LOG = LoggerFactory.getLogger(FleetGauges.class);
    private static final Duration SHELF_LIFE = Duration.ofSeconds(30);

    /** Half of the time that Prometheus gives a scrape by default. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private record Taken(Census.Counts counts, Instant at) {}

    private final Census census;
    private final Clock clock;
    private final SharedCall<Boolean> count;
    private volatile Optional<Taken> latest = Optional.empty();

    FleetGauges(
            Census census,
            Core.Clocks clocks,
            MeterRegistry registry,
            @Named(TaskExecutors.IO) ExecutorService executor) {
        this.census = census;
        this.clock = clocks.wall();
        this.count = new SharedCall<>(this::countAgain, executor, PATIENCE);
        register(registry, "setpoint.devices", "Devices", "state", SyncState.values(), Census.Counts::devices);
        register(
                registry,
                "setpoint.commands",
                "Commands on record",
                "status",
                CommandStatus.values(),
                Census.Counts::commands);
        register(
                registry,
                "setpoint.deliveries",
                "Messages in the outbox and its log",
                "status",
                Delivery.Status.values(),
                Census.Counts::deliveries);
        Gauge.builder(
                        "setpoint.counts.age",
                        () -> latest.map(taken -> age(taken).toMillis() / 1000.0)
                                .orElse(Double.NaN))
                .description("Time since devices, commands and deliveries were counted")
                .baseUnit("seconds")
                .register(registry);
    }

    /** Completes when the gauges are fresh, or when it is clear that the last counts must do. */
    CompletableFuture<?> refresh() {
        boolean fresh =
                latest.filter(taken -> age(taken).compareTo(SHELF_LIFE) < 0).isPresent();
        return fresh ? CompletableFuture.completedFuture(true) : count.ask();
    }

    private boolean countAgain() {
        try {
            latest = Optional.of(new Taken(census.take(), clock.instant()));
            return true;
        } catch (RuntimeException e) {
            LOG.warn("The metrics could not be counted: {}", e.toString());
            return false;
        }
    }

    private Duration age(Taken taken) {
        return Duration.between(taken.at(), clock.instant()).abs();
    }

    private <E extends Enum<E>> void register(
            MeterRegistry registry,
            String name,
            String description,
            String label,
            E[] constants,
            Function<Census.Counts, Map<E, Long>> part) {
        for (E constant : constants) {
            Gauge.builder(
                            name,
                            () -> latest.map(taken -> part.apply(taken.counts())
                                            .getOrDefault(constant, 0L)
                                            .doubleValue())
                                    .orElse(Double.NaN))
                    .description(description)
                    .tag(label, Codes.of(constant))
                    .register(registry);
        }
    }
}
