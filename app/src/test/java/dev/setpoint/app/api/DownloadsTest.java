package dev.setpoint.app.api;

import dev.setpoint.domain.table.Table;
import reactor.core.publisher.Flux;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
class DownloadsTest extends OnSharedRig {
private final ExecutorService writers = Executors.newSingleThreadExecutor();

@AfterEach void stopWriters() {
writers.shutdown();
}

@Test void aLongTableArrivesWholeChunkByChunk() {
List<byte[]> chunks = download(visitor -> IntStream.range(0, 20_000).forEach(visitor::accept)).limitRate(1).collectList().block();

assertThat(chunks).hasSizeGreaterThan(10);
assertThat(chunks.stream().map(chunk -> new String(chunk, UTF_8)).collect(joining()).lines()).hasSize(20_001).endsWith("19999");
}

@Test void readingStopsWhenTheClientHasGone() throws InterruptedException {
var read = new AtomicInteger();

download(visitor -> IntStream.range(0, 1_000_000).forEach(row -> visitor.accept(read.incrementAndGet()))).take(1).blockLast();

writers.shutdown();
assertThat(writers.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
assertThat(read).hasValueLessThan(20_000);
}

@Test void aFailureIsNotTakenForTheEndOfTheFile() {
Flux<byte[]> chunks = download(visitor -> {
throw new IllegalStateException("The database has gone");
});

assertThatThrownBy(chunks::blockLast).hasMessage("The database has gone");
}

private Flux<byte[]> download(Table.Source<Integer> rows) {
Table table = Table.of("numbers", rows).column("Number", number -> Cell.number(number)).build();
return Flux.from(new Downloads(rig.core().useCases(), writers).of(table, Spreadsheets.Format.CSV).body());
}
}
