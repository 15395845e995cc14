package dev.setpoint.lorawan.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.broker.security.IAuthorizatorPolicy;
import io.moquette.broker.subscriptions.Topic;
import io.moquette.interception.AbstractInterceptHandler;
import io.moquette.interception.messages.InterceptDisconnectMessage;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.netty.handler.ssl.SslContextBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javax.net.ssl.KeyManagerFactory;
import org.jspecify.annotations.Nullable;

/** A real broker on 127.0.0.1, with one user who may read all but {@link #FORBIDDEN_TOPIC}. */
final class TestBroker implements AutoCloseable {
    static final String USER = "fleet";
    static final String PASSWORD = "open-sesame";
    static final String FORBIDDEN_TOPIC = "forbidden";

    /** The client id of each attempt to sign in. */
    final BlockingQueue<String> signIns = new LinkedBlockingQueue<>();

    /** The id of each client that said goodbye. */
    final BlockingQueue<String> goodbyes = new LinkedBlockingQueue<>();

    final int port = freePort();

    private final Path directory;
    private final @Nullable KeyManagerFactory keys;
    private Server server;

    /** Serves TLS if it is given keys. */
    TestBroker(Path directory, @Nullable KeyManagerFactory keys) throws IOException {
        this.directory = directory;
        this.keys = keys;
        start();
    }

    void start() throws IOException {
        Properties settings = new Properties();
        settings.setProperty("host", "127.0.0.1");
        settings.setProperty("port", keys == null ? String.valueOf(port) : "disabled");
        settings.setProperty("ssl_port", keys == null ? "disabled" : String.valueOf(port));
        settings.setProperty("websocket_port", "disabled");
        // Or Moquette reports each start to its makers.
        settings.setProperty("telemetry_enabled", "false");
        settings.setProperty("persistence_enabled", "false");
        settings.setProperty("data_path", directory.toString());
        settings.setProperty("allow_anonymous", "false");
        var tls = keys == null ? null : SslContextBuilder.forServer(keys).build();
        server = new Server();
        server.startServer(new MemoryConfig(settings), List.of(new Goodbyes()), () -> tls, this::signIn, new Rights());
    }

    void publish(String topic, String body) {
        server.internalPublish(
                MqttMessageBuilders.publish()
                        .topicName(topic)
                        .qos(MqttQoS.AT_MOST_ONCE)
                        .payload(Unpooled.copiedBuffer(body, UTF_8))
                        .build(),
                "publisher");
    }

    void stop() {
        server.stopServer();
    }

    @Override
    public void close() {
        stop();
    }

    private boolean signIn(String clientId, String user, byte[] password) {
        signIns.add(clientId);
        return USER.equals(user) && Arrays.equals(password, PASSWORD.getBytes(UTF_8));
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Rights implements IAuthorizatorPolicy {
        @Override
        public boolean canWrite(Topic topic, String user, String client) {
            return false;
        }

        @Override
        public boolean canRead(Topic topic, String user, String client) {
            return !topic.toString().equals(FORBIDDEN_TOPIC);
        }
    }

    private final class Goodbyes extends AbstractInterceptHandler {
        @Override
        public String getID() {
            return "goodbyes";
        }

        @Override
        public void onDisconnect(InterceptDisconnectMessage message) {
            goodbyes.add(message.getClientID());
        }

        @Override
        public void onSessionLoopError(Throwable error) {
            throw new AssertionError(error);
        }
    }
}
