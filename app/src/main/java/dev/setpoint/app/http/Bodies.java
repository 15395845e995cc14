package dev.setpoint.app.http;

import dev.setpoint.domain.common.Problem;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.ServerHttpRequest;
import io.micronaut.http.body.ByteBody;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CompletableFuture;

/** Reads a request's body as it came, whatever its content type says. */
public final class Bodies {
    private static final int KB = 1024;

    private Bodies() {}

    /** Blocks until it is all there. */
    public static byte[] read(HttpRequest<?> request, int maxKilobytes) {
        int limit = maxKilobytes * KB;
        if (request.getContentLength() > limit) {
            throw tooLarge(maxKilobytes);
        }
        try (InputStream body = ((ServerHttpRequest<?>) request).byteBody().toInputStream()) {
            byte[] bytes = body.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw tooLarge(maxKilobytes);
            }
            return bytes;
        } catch (IOException e) {
            throw Problem.of(
                    Problem.Kind.MALFORMED, "The body was cut off, or is over " + maxKilobytes + " KB. Send it again.");
        }
    }

    /** For a body that is too large for the heap. It arrives no faster than it is read, and the reader sets its limit. */
    public static InputStream stream(HttpRequest<?> request) {
        return ((ServerHttpRequest<?>) request).byteBody().toInputStream();
    }

    /** Holds no thread while the body arrives. One of unknown length is bounded by the server's limit on buffers. */
    public static CompletableFuture<byte[]> whenRead(HttpRequest<?> request, int maxKilobytes) {
        if (request.getContentLength() > (long) maxKilobytes * KB) {
            throw tooLarge(maxKilobytes);
        }
        return ((ServerHttpRequest<?>) request).byteBody().buffer().thenApply(body -> {
            byte[] bytes = body.toByteArray();
            if (bytes.length > maxKilobytes * KB) {
                throw tooLarge(maxKilobytes);
            }
            return bytes;
        });
    }

    /** Gives the body's length once all of it is here, and leaves it to be read. It fails past the server's limit on buffers. */
    public static CompletableFuture<Long> whenComplete(HttpRequest<?> request) {
        return ((ServerHttpRequest<?>) request)
                .byteBody()
                .split(ByteBody.SplitBackpressureMode.FASTEST)
                .buffer()
                .thenApply(copy -> {
                    try (copy) {
                        return copy.length();
                    }
                });
    }

    private static Problem tooLarge(int maxKilobytes) {
        return Problem.of(Problem.Kind.TOO_LARGE, "The body is over the limit of " + maxKilobytes + " KB.");
    }
}
