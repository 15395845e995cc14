package dev.setpoint.app.front;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.app.http.Bodies;
import dev.setpoint.app.http.BodyLimit;
import dev.setpoint.app.signin.SessionCookie;
import dev.setpoint.app.signin.Sessions;
import dev.setpoint.ui.PageServer;
import io.micronaut.core.async.publisher.Publishers;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.client.ProxyHttpClient;
import io.micronaut.http.client.ProxyRequestOptions;
import io.micronaut.http.filter.HttpServerFilter;
import io.micronaut.http.filter.ServerFilterChain;
import java.net.InetAddress;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Takes every request that is not for one of the application's own routes. */
@Filter(Filter.MATCH_ALL_PATTERN)
final class PageProxy implements HttpServerFilter {
    private static final Pattern OWN_ROUTES = Pattern.compile(
            "/(api|hooks)(/.*)?|/(health(/ready)?|metrics|sign-in(/.*)?|sign-out|setup|join|reset|password)/?");
    private static final Pattern PUBLIC_FILES = Pattern.compile("/static/[\\w-]+\\.\\w+|/favicon\\.ico");
    private static final ProxyRequestOptions KEEP_HOST =
            ProxyRequestOptions.builder().retainHostHeader().build();

    private final ProxyHttpClient client;
    private final Pages pages;
    private final Sessions sessions;
    private final SessionCookie cookie;

    PageProxy(ProxyHttpClient client, Pages pages, Sessions sessions, SessionCookie cookie) {
        this.client = client;
        this.pages = pages;
        this.sessions = sessions;
        this.cookie = cookie;
    }

    @Override
    public Publisher<MutableHttpResponse<?>> doFilter(HttpRequest<?> request, ServerFilterChain chain) {
        if (OWN_ROUTES.matcher(request.getPath()).matches()) {
            return chain.proceed(request);
        }
        if (PUBLIC_FILES.matcher(request.getPath()).matches()) {
            return forward(request, Optional.empty());
        }
        Optional<String> session = cookie.digest(request);
        return Mono.fromFuture(
                        session.map(sessions::isLive).orElseGet(() -> CompletableFuture.completedFuture(false)), true)
                .flatMapMany(live -> live ? forward(request, session) : Publishers.just(toSignIn(request)));
    }

    /**
     * Both headers are ours alone to set, whatever the browser sent. Only a whole body is passed on: one that broke off at
     * the limit would leave the inner server waiting for the rest, and the browser for its answer.
     */
    private Publisher<MutableHttpResponse<?>> forward(HttpRequest<?> request, Optional<String> session) {
        String query = request.getUri().getRawQuery();
        String loopback = InetAddress.getLoopbackAddress().getHostAddress();
        MutableHttpRequest<?> inner = request.mutate()
                .uri(URI.create("http://" + (loopback.contains(":") ? "[" + loopback + "]" : loopback) + ":"
                        + pages.server().port() + request.getUri().getRawPath() + (query == null ? "" : "?" + query)));
        inner.getHeaders().remove(PageServer.SESSION_HEADER);
        inner.getHeaders().set(PageServer.FRONT_HEADER, pages.secret().value());
        session.ifPresent(digest -> inner.getHeaders().set(PageServer.SESSION_HEADER, digest));
        if (BodyLimit.isPageImport(request)) {
            // Too large to hold. The page reads it as it comes, and stops at its own limit.
            return client.proxy(inner, KEEP_HOST);
        }
        return Mono.fromFuture(Bodies.whenComplete(request), true)
                // The news comes from within the body's buffer, which must not be entered again from there.
                .publishOn(Schedulers.parallel())
                .flatMapMany(length -> client.proxy(inner, KEEP_HOST));
    }

    private static MutableHttpResponse<?> toSignIn(HttpRequest<?> request) {
        if (request.getParameters().contains("v-r")) {
            // An open page's own requests cannot follow a redirect.
            return HttpResponse.ok(PageServer.SESSION_ENDED).contentType(MediaType.APPLICATION_JSON_TYPE);
        }
        String query = request.getUri().getRawQuery();
        String wanted = request.getUri().getRawPath() + (query == null ? "" : "?" + query);
        return HttpResponse.status(HttpStatus.SEE_OTHER)
                .header(
                        HttpHeaders.LOCATION,
                        wanted.equals("/") ? "/sign-in" : "/sign-in?next=" + URLEncoder.encode(wanted, UTF_8));
    }
}
