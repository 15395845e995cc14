package dev.setpoint.app.front;

import dev.setpoint.app.http.ProblemDocument;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.common.Problem;
import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Refuses a change that another site has a browser ask for. It covers every route but those that ignore cookies. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
final class CrossSiteGuard {
    private static final Pattern WITHOUT_COOKIES = Pattern.compile("/(api|hooks)(/.*)?");
    private static final Set<String> READS = Set.of("GET", "HEAD");

    private final String publicOrigin;

    CrossSiteGuard(Settings settings) {
        this.publicOrigin = settings.publicUrl().toString();
    }

    @RequestFilter
    Optional<HttpResponse<?>> check(HttpRequest<?> request) {
        if (READS.contains(request.getMethodName())
                || WITHOUT_COOKIES.matcher(request.getPath()).matches()
                || isFromHere(request.getHeaders())) {
            return Optional.empty();
        }
        return Optional.of(ProblemDocument.response(Problem.of(
                Problem.Kind.FORBIDDEN,
                "This form was sent from another site. Open Setpoint's own page, and try again.")));
    }

    /** Browsers say where a request came from. Other clients have no cookies to be tricked out of. */
    private boolean isFromHere(HttpHeaders headers) {
        String site = headers.get("Sec-Fetch-Site");
        if (site != null) {
            return site.equals("same-origin") || site.equals("none");
        }
        String origin = headers.get(HttpHeaders.ORIGIN);
        return origin == null
                || origin.equalsIgnoreCase(publicOrigin)
                || origin.endsWith("://" + headers.get(HttpHeaders.HOST));
    }
}
