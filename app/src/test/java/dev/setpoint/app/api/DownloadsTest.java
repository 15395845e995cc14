package dev.setpoint.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.domain.table.Cell;
import dev.setpoint.domain.table.Spreadsheets;
import dev.setpoint.domain.table.Table;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Flux;

class DownloadsTest extends OnSharedRig {
    private final ExecutorService writers = Executors.newSingleThreadExecutor();

    @AfterEach
    void stopWriters() {
        writers.shutdown();
    }

    @Test
    void aLongTableArrivesWholeChunkByChunk() {
        List<byte[]> chunks = download(visitor -> IntStream.range(0, 20_000).forEach(visitor::accept))
                .limitRate(1)
                .collectList()
                .block();

        assertThat(chunks).hasSizeGreaterThan(10);
        assertThat(chunks.stream()
                        .map(chunk -> new String(chunk, UTF_8))
                        .collect(joining())
                        .lines())
                .hasSize(20_001)
                .endsWith("19999");
    }

    @Test
    void readingStopsWhenTheClientHasGone() throws InterruptedException {
        var read = new AtomicInteger();

        download(visitor -> IntStream.range(0, 1_000_000).forEach(row -> visitor.accept(read.incrementAndGet())))
                .take(1)
                .blockLast();

        writers.shutdown();
        assertThat(writers.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
        assertThat(read).hasValueLessThan(20_000);
    }

    @Test
    void aFailureIsNotTakenForTheEndOfTheFile() {
        Flux<byte[]> chunks = download(visitor -> {
            throw new IllegalStateException("The database has gone");
        });

        assertThatThrownBy(chunks::blockLast).hasMessage("The database has gone");
    }

    private Flux<byte[]> download(Table.Source<Integer> rows) {
        Table table = Table.of("numbers", rows)
                .column("Number", number -> Cell.number(number))
                .build();
        return Flux.from(new Downloads(rig.core().useCases(), writers)
                .of(table, Spreadsheets.Format.CSV)
                .body());
    }
}
