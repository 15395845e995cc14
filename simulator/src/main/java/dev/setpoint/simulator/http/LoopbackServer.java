package dev.setpoint.simulator.http;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.ExecutorService;

/** An HTTP server on 127.0.0.1. */
public final class LoopbackServer implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(LoopbackServer.class.getName());
    private static final String ADDRESS = "127.0.0.1";
    private static final int THREADS = 64;
    private static final int BACKLOG = 256;

    static {
        // Without it each small answer waits 40 ms for a delayed ACK. The JDK reads it for its first server only.
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    }

    private final HttpServer server;
    private final ExecutorService threads;

    /** With port 0 the system chooses. */
    public LoopbackServer(String name, int port, HttpHandler handler) {
        try {
            // Not getLoopbackAddress(), which may be the IPv6 one.
            InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
            server = HttpServer.create(new InetSocketAddress(loopback, port), BACKLOG);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot listen on " + ADDRESS + ":" + port, e);
        }
        threads = DaemonThreads.pool(name, THREADS);
        server.setExecutor(threads);
        server.createContext("/", exchange -> handle(handler, exchange));
        server.start();
    }

    /** Without a trailing slash. */
    public URI url() {
        return URI.create("http://" + ADDRESS + ":" + server.getAddress().getPort());
    }

    /** The request's body, or empty if it is longer than {@code maxBytes}. */
    public static Optional<byte[]> readBody(HttpExchange exchange, int maxBytes) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(maxBytes + 1);
        return body.length > maxBytes ? Optional.empty() : Optional.of(body);
    }

    public static void respond(HttpExchange exchange, int status, String contentType, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", contentType);
        if (body.length == 0 || exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
        } else {
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    /** A handler that returns without responding drops the connection. */
    private static void handle(HttpHandler handler, HttpExchange exchange) throws IOException {
        try (exchange) {
            handler.handle(exchange);
        } catch (RuntimeException e) {
            LOG.log(Level.ERROR, "The simulator failed on a request", e);
            throw e;
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
