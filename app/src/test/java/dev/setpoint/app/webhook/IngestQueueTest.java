package dev.setpoint.app.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.StorageDown;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.Pacing;
import dev.setpoint.domain.connection.Sources;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.Sender;
import dev.setpoint.domain.network.ServerKind;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class IngestQueueTest {
    private static final Connection CONNECTION = new Connection(
            new TenantId("acme"),
            new UUID(0, 1),
            "TTS",
            ServerKind.TTS,
            URI.create("http://127.0.0.1"),
            "app",
            null,
            Pacing.USUAL,
            null,
            Sources.NONE,
            "",
            Instant.EPOCH);

    private final List<List<Long>> batches = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> writing = new CompletableFuture<>();
    private final CompletableFuture<Void> mayCommit = new CompletableFuture<>();
    private final IngestQueue queue = IngestQueue.start(this::store, 4, 1);

    @AfterEach
    void close() {
        mayCommit.complete(null);
        queue.close();
    }

    @Test
    void eventsThatArriveDuringACommitShareTheNextInOrder() {
        CompletableFuture<Void> first = submit(0);
        writing.join();
        List<CompletableFuture<Void>> later =
                LongStream.of(1, 2, 3).mapToObj(this::submit).toList();
        assertThat(first).isNotDone();

        mayCommit.complete(null);
        later.forEach(CompletableFuture::join);

        assertThat(batches).containsExactly(List.of(0L), List.of(1L, 2L, 3L));
    }

    @Test
    void aFullQueueRefusesAtOnceAndLosesNothingThatItTook() {
        List<CompletableFuture<Void>> taken = new ArrayList<>(List.of(submit(0)));
        writing.join();
        LongStream.rangeClosed(1, 4).forEach(second -> taken.add(submit(second)));

        assertThatThrownBy(() -> submit(5))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.kind()).isEqualTo(Problem.Kind.UNAVAILABLE));
        close();
        assertThat(taken).allSatisfy(durable -> assertThat(durable).isCompleted());
    }

    @Test
    void anEventThatCannotBeStoredCostsOnlyItself() {
        List<CompletableFuture<Void>> all = new ArrayList<>(List.of(submit(0)));
        writing.join();
        LongStream.of(1, 13, 2).forEach(second -> all.add(submit(second)));

        close();

        assertThat(all).map(CompletableFuture::isCompletedExceptionally).containsExactly(false, false, true, false);
        assertThat(batches).flatMap(batch -> batch).containsExactly(0L, 1L, 2L);
    }

    @Test
    void anOutageFailsItsBatchAtOneTry() {
        var unused = submit(0);
        writing.join();
        List<CompletableFuture<Void>> batch =
                LongStream.of(1, 99, 2).mapToObj(this::submit).toList();
        close();

        assertThat(batch).allMatch(CompletableFuture::isCompletedExceptionally);
        assertThat(batches).containsExactly(List.of(0L));
    }

    private CompletableFuture<Void> submit(long second) {
        return queue.submit(
                CONNECTION, new NetworkEvent.Join(new Sender(null, "sensor", null), Instant.ofEpochSecond(second)));
    }

    private void store(Connection connection, List<NetworkEvent> events) {
        writing.complete(null);
        mayCommit.join();
        List<Long> seconds =
                events.stream().map(event -> event.at().getEpochSecond()).toList();
        if (seconds.contains(13L)) {
            throw new IllegalStateException("A fault that this test brings about, on " + connection.name());
        }
        if (seconds.contains(99L)) {
            throw new StorageDown("The database does not answer.");
        }
        batches.add(seconds);
    }
}
