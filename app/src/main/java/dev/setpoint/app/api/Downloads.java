package dev.setpoint.app.api;

import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.table.Archive;
import dev.setpoint.domain.table.Spreadsheets;
import dev.setpoint.domain.table.Table;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxSink;

/** Answers with a table as a file, whose rows are read no faster than the client takes them. */
@Singleton
final class Downloads {
    private final Spreadsheets spreadsheets;
    private final ExecutorService writers;

    /** A slow client holds its writer's thread, so that must be none of the few that answer requests. */
    Downloads(UseCases useCases, @Named(TaskExecutors.IO) ExecutorService writers) {
        this.spreadsheets = useCases.spreadsheets();
        this.writers = writers;
    }

    static <T> HttpResponse<T> attachment(T body, String mediaType, String fileName) {
        return HttpResponse.ok(body)
                .contentType(mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + '"');
    }

    HttpResponse<Publisher<byte[]>> of(Table table, Spreadsheets.Format format) {
        return streamed(out -> spreadsheets.write(table, format, out), format.mediaType(), format.fileName(table));
    }

    HttpResponse<Publisher<byte[]>> of(Archive archive) {
        return streamed(out -> spreadsheets.write(archive, out), Archive.MEDIA_TYPE, archive.fileName());
    }

    /** A failure on the way breaks the connection off, so that nobody takes part of a file for all of it. */
    private HttpResponse<Publisher<byte[]>> streamed(Consumer<OutputStream> writer, String mediaType, String fileName) {
        Publisher<byte[]> chunks = Flux.create(sink -> writers.execute(() -> {
            try {
                writer.accept(new Chunks(sink));
                sink.complete();
            } catch (RuntimeException e) {
                if (!sink.isCancelled()) {
                    sink.error(e);
                }
            }
        }));
        return attachment(chunks, mediaType, fileName);
    }

    /** Blocks until the client asks for more. It ends by an exception, since a thread that reads H2 must not be interrupted. */
    private static final class Chunks extends OutputStream {
        private final FluxSink<byte[]> sink;
        private final Semaphore news = new Semaphore(0);

        Chunks(FluxSink<byte[]> sink) {
            this.sink = sink.onRequest(count -> news.release()).onCancel(news::release);
        }

        @Override
        public void write(int single) throws IOException {
            write(new byte[] {(byte) single}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            while (sink.requestedFromDownstream() == 0 && !sink.isCancelled()) {
                news.acquireUninterruptibly();
            }
            if (sink.isCancelled()) {
                throw new IOException("The client has gone.");
            }
            sink.next(Arrays.copyOfRange(bytes, offset, offset + length));
        }
    }
}
