package dev.setpoint.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.ChainElement;
import org.apache.hc.client5.http.impl.DefaultSchemePortResolver;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.io.HttpClientConnectionManager;
import org.apache.hc.core5.concurrent.DefaultThreadFactory;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;

/**
 * The HTTP client for addresses that tenants choose. It sends each request at most once, follows no redirect, and
 * reports a failure as an {@link Outcome} instead of throwing. Thread-safe.
 */
public final class OutboundHttp implements AutoCloseable {
    private static final Duration DEADLINE = Duration.ofSeconds(10);
    private static final int MAX_CONNECTIONS = 256;
    private static final int MAX_CONNECTIONS_PER_HOST = 64;
    private static final int MAX_HEADERS = 100;
    private static final int MAX_HEADER_LENGTH = 16_384;

    /** Shorter than the time after which firewalls forget an idle connection without a word. */
    private static final TimeValue MAX_IDLE = TimeValue.ofSeconds(20);

    private final Duration deadline;
    private final CloseableHttpClient client;

    /** A name look-up cannot be timed out on the thread that makes it, so calls run on these. */
    private final ExecutorService threads = Executors.newCachedThreadPool(new DefaultThreadFactory("outbound", true));

    public OutboundHttp(OutboundPolicy policy) {
        this(policy, DEADLINE);
    }

    /** Gives each call this long, from looking up the name to the last byte of the answer. */
    public OutboundHttp(OutboundPolicy policy, Duration deadline) {
        this.deadline = deadline;
        client = HttpClients.custom()
                .setConnectionManager(pool(policy, deadline))
                // No proxy: it would resolve names where the policy cannot see them.
                .setRoutePlanner(new DefaultRoutePlanner(DefaultSchemePortResolver.INSTANCE))
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setAuthenticationEnabled(false)
                        .setProtocolUpgradeEnabled(false)
                        .setConnectionKeepAlive(MAX_IDLE)
                        .build())
                .addExecInterceptorAfter(ChainElement.CONNECT.name(), "send-once", Call::sendUnlessGivenUp)
                .evictIdleConnections(MAX_IDLE)
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableContentCompression()
                .setUserAgent("Setpoint")
                .build();
    }

    private static HttpClientConnectionManager pool(OutboundPolicy policy, Duration deadline) {
        Http1Config limits = Http1Config.custom()
                .setMaxHeaderCount(MAX_HEADERS)
                .setMaxLineLength(MAX_HEADER_LENGTH)
                .build();
        return PoolingHttpClientConnectionManagerBuilder.create()
                .setDnsResolver(new GuardedResolver(policy))
                .setConnectionFactory(ManagedHttpClientConnectionFactory.builder()
                        .http1Config(limits)
                        .build())
                .setMaxConnTotal(MAX_CONNECTIONS)
                .setMaxConnPerRoute(MAX_CONNECTIONS_PER_HOST)
                .setDefaultConnectionConfig(ConnectionConfig.custom()
                        // Half, which leaves time for a host's second address.
                        .setConnectTimeout(Timeout.of(deadline.dividedBy(2)))
                        .setSocketTimeout(Timeout.of(deadline.multipliedBy(2)))
                        // Before every reuse: a request into a connection that the server closed has no known fate.
                        .setValidateAfterInactivity(TimeValue.ZERO_MILLISECONDS)
                        .build())
                .build();
    }

    public Outcome get(URI url, Map<String, String> headers) {
        return send("GET", url, headers, new byte[0]);
    }

    public Outcome postJson(URI url, Map<String, String> headers, String json) {
        return send("POST", url, headers, json.getBytes(UTF_8));
    }

    /** Sends a body as JSON, unless the headers name another type. An empty body is left out. */
    public Outcome send(String method, URI url, Map<String, String> headers, byte[] body) {
        if (!isHttp(url)) {
            return new Outcome.NotSent("The address must be http:// or https://, a host, and at most a valid port.");
        }
        HttpUriRequestBase request = new HttpUriRequestBase(method, url);
        if (body.length > 0) {
            request.setEntity(new ByteArrayEntity(body, ContentType.APPLICATION_JSON));
        }
        headers.forEach(request::setHeader);

        Call call = new Call(request, url.getHost());
        try {
            return threads.submit(() -> call.execute(client)).get(deadline.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failure) {
            return call.giveUp(failure.getCause());
        } catch (TimeoutException late) {
            return call.giveUp(late);
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            return call.giveUp(interruption);
        } catch (RejectedExecutionException closed) {
            return new Outcome.NotSent("Setpoint is shutting down.");
        }
    }

    /** Tells whether this client could call an address at all. It looks nothing up. */
    public static boolean isHttp(URI url) {
        return ("http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme()))
                && url.getHost() != null
                && url.getPort() != 0
                && url.getPort() <= 0xFFFF;
    }

    @Override
    public void close() {
        threads.shutdown();
        client.close(CloseMode.IMMEDIATE);
    }
}
