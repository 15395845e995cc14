package dev.setpoint.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.setpoint.app.rig.Browser;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.JarProcess;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.simulator.Simulation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar's {@code serve} command, with its own workers and the real clock. */
class ServeIT {
    private static final String EUI = "A8404100000000FF";

    @TempDir
    Path dataDir;

    @Test
    void whatWasAcknowledgedOutlivesAKillNoSecretIsOnDiskAndAStopIsClean() throws IOException {
        Map<String, String> environment = Environments.onLoopback(dataDir);
        try (Simulation simulation = Simulation.startingAt(Rig.START, 1)) {
            Customer customer;
            List<String> written = new ArrayList<>();
            try (JarProcess first = JarProcess.start("serve", environment)) {
                customer = new Customer(
                        new Client(first.url() + "/api/v1").bearing(Environments.ADMIN_TOKEN), simulation, "acme");
                customer.register(EUI, "");
                IntStream.range(0, 200)
                        .parallel()
                        .forEach(n -> assertThat(customer.webhook()
                                        .post("", Events.measurement(EUI, n))
                                        .status())
                                .isEqualTo(204));
                first.kill();
                assertThat(first.output()).contains("/setup?token=");
                written.add(first.output());
            }
            written.add(Files.readString(dataDir.resolve("setpoint.mv.db"), ISO_8859_1));
            assertThat(written)
                    .noneMatch(text -> Stream.of(
                                    customer.application().apiKey(),
                                    customer.webhookSecret(),
                                    "sptoken_",
                                    Environments.ADMIN_TOKEN)
                            .anyMatch(text::contains));

            try (JarProcess second = JarProcess.start("serve", environment)) {
                second.url();
                assertThat(customer.api().read("/devices/" + EUI + "/readings").get("items"))
                        .hasSize(200);

                String sensor = customer.install("", spec -> spec).deviceId();
                simulation.advanceBy(Duration.ofMinutes(5));
                openAPage(second, customer);
                var hanging = new CompletableFuture<Void>();
                customer.application().faults().beforePushReply(hanging::join);
                customer.rollOut("{'uplinkInterval':600}");
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> customer.application().queue(sensor).size() == 1);

                try {
                    assertStopsCleanly(second);
                } finally {
                    hanging.complete(null);
                }
            }
        }
    }

    @Test
    void aPortInUseIsReportedInOneSentence() throws IOException {
        Map<String, String> environment = Environments.onLoopback(dataDir);
        try (ServerSocket taken = new ServerSocket(
                        Integer.parseInt(environment.get("SETPOINT_PORT")), 1, InetAddress.getLoopbackAddress());
                JarProcess process = JarProcess.start("serve", environment)) {
            assertThat(process.exitCode()).isEqualTo(1);
            assertThat(process.output())
                    .hasLineCount(1)
                    .startsWith("setpoint: Cannot listen on 127.0.0.1:" + taken.getLocalPort());
        }
    }

    @Test
    void aCellularPortInUseIsReportedInOneSentence() throws IOException {
        Map<String, String> environment = Environments.onLoopback(dataDir);
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            environment.put("SETPOINT_CELLULAR_PORT", String.valueOf(taken.getLocalPort()));
            try (JarProcess process = JarProcess.start("serve", environment)) {
                assertThat(process.exitCode()).isEqualTo(1);
                assertThat(process.output())
                        .hasLineCount(1)
                        .startsWith(
                                "setpoint: Cannot listen for cellular devices on 127.0.0.1:" + taken.getLocalPort());
            }
        }
    }

    /** It says that it has stopped only if all was closed before its deadline. */
    private static void assertStopsCleanly(JarProcess server) throws IOException {
        try (Socket halfSent = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort())) {
            halfSent.getOutputStream()
                    .write("POST /sign-in HTTP/1.1\r\nHost: here\r\nContent-Length: 99\r\n\r\n".getBytes(ISO_8859_1));
            server.close();
        }
        assertThat(server.exitCode()).isEqualTo(143);
        assertThat(server.output())
                .contains("A worker is still busy", "Setpoint has stopped.")
                .doesNotContain("ERROR", "\tat ");
    }

    private static void openAPage(JarProcess server, Customer customer) {
        customer.api()
                .post("/members", "{'username':'ann','password':'long enough','role':'viewer'}")
                .json(201);
        Browser browser = new Browser(new Client(server.url()));
        browser.signIn("ann", "long enough");
        assertThat(browser.isSignedIn()).isTrue();
    }
}
