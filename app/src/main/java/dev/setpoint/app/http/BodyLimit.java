package dev.setpoint.app.http;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.sheet.Uploads;
import dev.setpoint.ui.PageServer;
import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Holds every request to 1 MB, but for the two that bring a file of devices. The server's own limit has to admit those.
 * A body of unknown length is stopped by whoever reads it, and by the server's limit on what it buffers.
 */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(Ordered.HIGHEST_PRECEDENCE + 2)
public final class BodyLimit {
    private static final int USUAL_BYTES = 1 << 20;
    /** Room for the parts of the form in which a browser wraps a file. */
    private static final int WRAPPING_BYTES = 16 * 1024;

    private static final Pattern API_IMPORT = Pattern.compile("/api/v1/tenants/[^/]+/devices/import/?");
    private static final Pattern PAGE_IMPORT =
            Pattern.compile("/VAADIN/dynamic/resource/\\d+/[\\w-]+/" + PageServer.DEVICE_FILE);

    /** With a query, the page server could take it for a message, which it reads whole. */
    public static boolean isPageImport(HttpRequest<?> request) {
        return isPost(request, PAGE_IMPORT) && request.getUri().getRawQuery() == null;
    }

    @RequestFilter
    Optional<HttpResponse<?>> check(HttpRequest<?> request) {
        long length = request.getContentLength();
        if (length <= USUAL_BYTES) {
            return Optional.empty();
        }
        boolean api = isPost(request, API_IMPORT);
        if (!api && !isPageImport(request)) {
            return Optional.of(ProblemDocument.response(
                    Problem.of(Problem.Kind.TOO_LARGE, "The request is over the limit of 1 MB.")));
        }
        return length > Uploads.MAX_BYTES + (api ? 0 : WRAPPING_BYTES)
                ? Optional.of(ProblemDocument.response(Uploads.tooLarge()))
                : Optional.empty();
    }

    private static boolean isPost(HttpRequest<?> request, Pattern path) {
        return request.getMethodName().equals("POST")
                && path.matcher(request.getPath()).matches();
    }
}
