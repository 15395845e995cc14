package dev.setpoint.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.setpoint.app.rig.OnSharedRig;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** A network server that fails for one device as if it were down altogether. */
class StubbornServerTest extends OnSharedRig {
    @Test
    void theOtherDevicesStillGetTheirCommands() throws IOException {
        List<String> accepted = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", call -> {
            String path = call.getRequestURI().getPath();
            boolean broken = path.contains("/broken/");
            if (!broken) {
                accepted.add(path);
            }
            call.sendResponseHeaders(broken ? 500 : 200, 2);
            call.getResponseBody().write("{}".getBytes(UTF_8));
            call.close();
        });
        server.start();
        try {
            customer.api()
                    .send(
                            "PATCH",
                            "/connections/" + customer.connectionId(),
                            "{'baseUrl':'http://127.0.0.1:%d','apiKey':'key'}"
                                    .formatted(server.getAddress().getPort()))
                    .json(200);
            customer.register("A840410000000001", ",'networkId':'broken'");
            customer.register("A840410000000002", ",'networkId':'healthy'");
            customer.rollOut("{'uplinkInterval':600}");

            rig.run(Duration.ofMinutes(3));

            assertThat(accepted).singleElement().asString().endsWith("/healthy/down/push");
        } finally {
            server.stop(0);
        }
    }
}
