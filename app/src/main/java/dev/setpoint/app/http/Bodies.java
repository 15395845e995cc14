package dev.setpoint.app.http;

import dev.setpoint.domain.common.Problem;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.ServerHttpRequest;
import java.io.IOException;
import java.io.InputStream;

/** Reads a request's body as it came, whatever its content type says. It blocks. */
public final class Bodies {
    private static final int KB = 1024;

    private Bodies() {}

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

    private static Problem tooLarge(int maxKilobytes) {
        return Problem.of(Problem.Kind.TOO_LARGE, "The body is over the limit of " + maxKilobytes + " KB.");
    }
}
