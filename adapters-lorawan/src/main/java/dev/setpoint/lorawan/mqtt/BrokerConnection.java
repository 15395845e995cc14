package dev.setpoint.lorawan.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.hivemq.client.internal.mqtt.message.connect.mqtt3.Mqtt3ConnectView;
import com.hivemq.client.mqtt.MqttClientExecutorConfig;
import com.hivemq.client.mqtt.MqttClientSslConfig;
import com.hivemq.client.mqtt.MqttClientTransportConfig;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt3.Mqtt3AsyncClient;
import com.hivemq.client.mqtt.mqtt3.Mqtt3Client;
import com.hivemq.client.mqtt.mqtt3.message.auth.Mqtt3SimpleAuth;
import com.hivemq.client.mqtt.mqtt3.message.connect.Mqtt3Connect;
import com.hivemq.client.mqtt.mqtt3.message.connect.Mqtt3ConnectBuilder;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.network.Broker;
import io.reactivex.schedulers.Schedulers;
import java.net.InetSocketAddress;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** One MQTT connection to one address. It never reconnects, because the library would skip the outbound rule. */
final class BrokerConnection {
    static final String ID_PREFIX = "setpoint";
    static final int MAX_PACKET_BYTES = 4 << 20;

    /** With the prefix, within the 23 letters and digits that every broker must accept. */
    private static final int ID_BYTES = 7;

    private static final int KEEP_ALIVE_SECONDS = 30;
    /** Short enough to leave time for a host's second address. */
    private static final int SOCKET_SECONDS = 4;

    private static final int ANSWER_SECONDS = 8;
    private static final int EVENT_LOOPS = 2;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Broker broker;
    private final Mqtt3AsyncClient client;
    private final CompletableFuture<Void> connected = new CompletableFuture<>();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();

    BrokerConnection(Broker broker, InetSocketAddress address, Executor threads) {
        this.broker = broker;
        client = Mqtt3Client.builder()
                .identifier(randomId())
                .transportConfig(MqttClientTransportConfig.builder()
                        .serverAddress(address)
                        .sslConfig(broker.isSecure() ? tls(broker.authority()) : null)
                        .socketConnectTimeout(SOCKET_SECONDS, SECONDS)
                        .mqttConnectTimeout(ANSWER_SECONDS, SECONDS)
                        .build())
                .executorConfig(MqttClientExecutorConfig.builder()
                        .nettyExecutor(threads)
                        .nettyThreads(EVENT_LOOPS)
                        // Straight into the inbox, so that no backlog forms where nothing limits its size.
                        .applicationScheduler(Schedulers.from(Runnable::run))
                        .build())
                .addConnectedListener(context -> connected.complete(null))
                .addDisconnectedListener(context -> ended.complete(null))
                .buildAsync();
    }

    Future<?> connect(@Nullable Secret password) {
        Mqtt3ConnectBuilder connect = Mqtt3Connect.builder().cleanSession(true).keepAlive(KEEP_ALIVE_SECONDS);
        if (password != null) {
            connect = connect.simpleAuth(Mqtt3SimpleAuth.builder()
                    .username(broker.username())
                    .password(password.value().getBytes(UTF_8))
                    .build());
        } else if (!broker.username().isEmpty()) {
            connect = connect.simpleAuth(
                    Mqtt3SimpleAuth.builder().username(broker.username()).build());
        }
        return client.connect(withPacketLimit(connect.build()));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Ending an inbox cannot fail.
    void whenEnded(Runnable action) {
        ended.thenRun(action);
    }

    Future<?> subscribe(Inbox inbox) {
        return client.subscribeWith()
                .topicFilter(broker.topic())
                .qos(MqttQos.AT_MOST_ONCE)
                .callback(inbox::offer)
                .send();
    }

    /** Returns at once. A connection that is still being made is ended as soon as it stands. */
    @SuppressWarnings("FutureReturnValueIgnored") // It fails only if the connection has ended already.
    void close() {
        connected.thenRun(client::disconnect);
    }

    /**
     * Without a limit, a tenant's broker could make the library buffer 256 MiB for one packet. Its decoder enforces one
     * for either protocol version, but only its internal classes can set it for 3.1.1.
     */
    private static Mqtt3Connect withPacketLimit(Mqtt3Connect connect) {
        return Mqtt3ConnectView.of(((Mqtt3ConnectView) connect)
                .getDelegate()
                .extend()
                .restrictions()
                .maximumPacketSize(MAX_PACKET_BYTES)
                .applyRestrictions()
                .build());
    }

    /** With no verifier of our own, the library has Java verify the host name as for HTTPS. */
    private static MqttClientSslConfig tls(String authority) {
        return MqttClientSslConfig.builder()
                .trustManagerFactory(authority.isEmpty() ? null : Authority.trust(authority))
                .handshakeTimeout(ANSWER_SECONDS, SECONDS)
                .build();
    }

    /** A broker drops the older of two connections with one id, and every node subscribes. */
    private static String randomId() {
        byte[] bytes = new byte[ID_BYTES];
        RANDOM.nextBytes(bytes);
        return ID_PREFIX + HexFormat.of().formatHex(bytes);
    }
}
