package dev.setpoint.simulator.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.URI;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A loopback URL to which JSON is posted, and the idle connections to it. Thread-safe. */
final class WebhookTarget implements AutoCloseable {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127\\.0\\.0\\.1|\\[::1]");
    private static final Pattern HEADER_NAME = Pattern.compile("[A-Za-z0-9-]+");
    private static final Pattern HEADER_VALUE = Pattern.compile("\\p{Print}*");

    private final InetSocketAddress address;
    private final URI url;
    private final String headerLines;
    private final Function<String, Optional<String>> pathOfKind;
    private final Deque<Connection> idle = new ConcurrentLinkedDeque<>();
    private volatile boolean closed;

    WebhookTarget(URI url, Map<String, String> headers, Function<String, Optional<String>> pathOfKind) {
        this.url = URI.create(url.toASCIIString());
        this.pathOfKind = pathOfKind;
        String host = url.getHost();
        if (!"http".equals(url.getScheme())
                || host == null
                || !LOOPBACK.matcher(host).matches()) {
            throw new IllegalArgumentException("The simulator posts only to http:// on localhost, 127.0.0.1 or [::1]");
        }
        int port = url.getPort() < 0 ? 80 : url.getPort();
        address = new InetSocketAddress(host, port);
        StringBuilder head = new StringBuilder();
        head.append("Host: ").append(host).append(':').append(port).append("\r\n");
        headers.forEach((name, value) -> head.append(headerLine(name, value)));
        headerLines = head + "Content-Type: application/json\r\nContent-Length: ";
    }

    URI url() {
        return url;
    }

    boolean takes(Post post) {
        return pathOfKind.apply(post.kind()).isPresent();
    }

    /** Returns the status. */
    int post(Post post) throws IOException {
        byte[] json = post.json().getBytes(UTF_8);
        byte[] head = ("POST " + requestTarget(post) + " HTTP/1.1\r\n" + headerLines + json.length + "\r\n\r\n")
                .getBytes(UTF_8);
        Connection used = idle.pollFirst();
        if (used != null) {
            try {
                return exchange(used, head, json);
            } catch (EOFException | SocketException closedWhileIdle) {
                // The receiver timed the connection out or was restarted, so the older ones are dead too.
                closeIdle();
            }
        }
        return exchange(Connection.open(address), head, json);
    }

    private int exchange(Connection connection, byte[] head, byte[] json) throws IOException {
        int status;
        try {
            status = connection.exchange(head, json);
        } catch (IOException e) {
            connection.close();
            throw e;
        }
        if (connection.isReusable()) {
            idle.addFirst(connection);
        } else {
            connection.close();
        }
        if (closed) {
            closeIdle();
        }
        return status;
    }

    private String requestTarget(Post post) {
        String below = pathOfKind.apply(post.kind()).orElse("");
        String path = below.isEmpty()
                ? url.getRawPath()
                : url.getRawPath().replaceFirst("/$", "") + "/" + below.replaceFirst("^/", "");
        String query = Stream.of(Objects.requireNonNullElse(url.getRawQuery(), ""), post.query())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("&"));
        return (path.isEmpty() ? "/" : path) + (query.isEmpty() ? "" : "?" + query);
    }

    private static String headerLine(String name, String value) {
        if (!HEADER_NAME.matcher(name).matches() || !HEADER_VALUE.matcher(value).matches()) {
            throw new IllegalArgumentException("The header " + name + " must be printable ASCII on one line");
        }
        return name + ": " + value + "\r\n";
    }

    private void closeIdle() {
        for (Connection connection = idle.poll(); connection != null; connection = idle.poll()) {
            connection.close();
        }
    }

    @Override
    public void close() {
        closed = true;
        closeIdle();
    }
}
