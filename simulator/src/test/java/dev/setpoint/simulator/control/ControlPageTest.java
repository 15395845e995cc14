package dev.setpoint.simulator.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.gl601.Gl601;
import dev.setpoint.simulator.lht65n.Alarm;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.Settings;
import dev.setpoint.simulator.tts.TtsApplication;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlPageTest {
    private static final String EUI = "A840410000000001";
    private static final String IMEI = "860000000000001";
    private static final Settings CUSTOM =
            Settings.FACTORY.withInterval(Duration.ofMinutes(10)).withAlarm(new Alarm.ProbeLimits(60, -2500, -1550));

    private final Simulation simulation = Simulation.startingAt(Instant.parse("2026-03-02T08:00:00Z"), 1);
    private final int port = simulation.startControlPage(0).url().getPort();
    private final String host = "Host: 127.0.0.1:" + port;
    private Lht65n freezer;

    @BeforeEach
    void addDevices() {
        TtsApplication application = simulation.thingsStack().addApplication("cold-chain");
        freezer = simulation.add(
                application,
                Lht65n.withEui(EUI)
                        .name("Fish & <b>chips</b>")
                        .firmware("1.3.1")
                        .settings(CUSTOM));
        simulation.add(application, Lht65n.withEui("A840410000000002").name("Office"));
        simulation.advanceBy(Duration.ofMinutes(1));
    }

    @AfterEach
    void close() {
        simulation.close();
    }

    @Test
    void thePageShowsWhatEachDeviceReallyHolds() throws IOException {
        assertThat(get("/"))
                .contains("Sensor simulator", "Office", EUI, "1.3.1")
                .contains("every 10 min, Ext 1 (DS18B20)", "probe alarm outside -25 to -15.5 °C, checked every 1 min");
        assertThat(get("/style.css")).contains("text/css");
    }

    @Test
    void namesAndSearchesStayText() throws IOException {
        assertThat(get("/?q=%3Cb%3E")).contains("Fish &amp; &lt;b&gt;chips").doesNotContain("<b>", "Office");
        assertThat(get("/?q=%22%3E")).contains("value=\"&quot;&gt;\"", "No sensor matches");
    }

    @Test
    void aResetTakesEffectAndReturnsToTheSameSearch() throws IOException {
        String answer = post("q=fish+%26&control=reset", "Origin: http://127.0.0.1:" + port);

        String location = "/?q=fish+%26&done=reset&device=" + EUI;
        assertThat(answer).startsWith("HTTP/1.1 303").contains("Location: " + location);
        assertThat(freezer.settings()).isEqualTo(Settings.FACTORY);
        assertThat(get(location)).contains("chips&lt;/b&gt;: Reset to factory settings", "1 of 2 sensors");
    }

    @ParameterizedTest
    @CsvSource({"unplug, plug-in, probe unplugged", "go-silent, come-back, silent", "warm-up, cool-down, warmed up"})
    void aControlIsOfferedInTurnWithItsOpposite(String control, String opposite, String badge) throws IOException {
        post("control=" + control);
        assertThat(get("/")).contains(opposite + "-" + EUI, "<mark>" + badge).doesNotContain(control + "-" + EUI);

        post("control=" + opposite);
        assertThat(get("/")).contains(control + "-" + EUI).doesNotContain("<mark>");
    }

    @Test
    void anUpgradeGoesToTheNewestFirmware() throws IOException {
        post("control=upgrade");

        assertThat(freezer.firmware()).hasToString("1.5.6");
        assertThat(get("/")).doesNotContain("upgrade-" + EUI);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Origin: http://elsewhere.invalid", "Origin: null", "Sec-Fetch-Site: same-site"})
    void aPostFromAnotherOriginIsRefused(String header) throws IOException {
        assertThat(post("control=reset", header)).startsWith("HTTP/1.1 403");
        assertThat(freezer.settings()).isEqualTo(CUSTOM);
    }

    @Test
    void aForeignHostNameIsRefused() throws IOException {
        assertThat(send("GET /", "", "Host: localhost.invalid:" + port)).startsWith("HTTP/1.1 403");
    }

    @Test
    void badRequestsNameTheirCause() throws IOException {
        assertThat(post("control=melt")).startsWith("HTTP/1.1 400").endsWith("There is no such control.");
        assertThat(post("control=%zz")).startsWith("HTTP/1.1 400").endsWith("not URL-encoded.");
        assertThat(post("q=" + "x".repeat(5000))).startsWith("HTTP/1.1 413");
        assertThat(send("POST /devices/00", "control=reset", host)).endsWith("No sensor has that DevEUI.");
        assertThat(get("/devices/" + EUI + "?control=reset")).startsWith("HTTP/1.1 404");
    }

    @Test
    void aTrackerIsListedAndCanBeMeddledWith() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            Gl601 tracker = simulation.add(
                    (InetSocketAddress) server.getLocalSocketAddress(),
                    Gl601.withImei(IMEI).password("not-factory").firmware("<V1>"));
            assertThat(get("/?q=gl601"))
                    .contains("1 of 3", "&lt;V1&gt;", "<mark>offline", "limits 0 to 60 °C")
                    .doesNotContain("Office", "not-factory");

            assertThat(postToTracker("sms")).contains("Location: /?q=&done=sms&tracker=" + IMEI);
            postToTracker("go-online");
            postToTracker("warm-up");
            postToTracker("reboot");
            assertThat(get("/?done=sms&tracker=" + IMEI))
                    .contains(
                            IMEI + ": Change limit by SMS", "limits 0 to 65 °C", "70.0&nbsp;°C", "go-offline-" + IMEI);

            postToTracker("release");
            postToTracker("restore");
            postToTracker("go-offline");
            assertThat(get("/")).contains("limits 0 to 60 °C", "warm-up-" + IMEI, "go-online-" + IMEI);
            assertThat(tracker.password()).isEqualTo("gl601###");
        }
    }

    @Test
    void aPostForATrackerIsCheckedLikeAnyOther() throws IOException {
        assertThat(postToTracker("reboot")).startsWith("HTTP/1.1 404").endsWith("No tracker has that IMEI.");
        assertThat(send("POST /trackers/" + IMEI, "control=reboot", host + "\r\nOrigin: null"))
                .startsWith("HTTP/1.1 403");
    }

    private String postToTracker(String control) throws IOException {
        return send("POST /trackers/" + IMEI, "control=" + control, host);
    }

    private String get(String path) throws IOException {
        return send("GET " + path, "", host);
    }

    private String post(String form) throws IOException {
        return post(form, "Sec-Fetch-Site: same-origin");
    }

    private String post(String form, String header) throws IOException {
        return send("POST /devices/" + EUI, form, host + "\r\n" + header);
    }

    /** By socket, because the JDK's client does not let a caller set Host. */
    private String send(String request, String body, String headers) throws IOException {
        try (Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port)) {
            String head = request + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\nContent-Length: ";
            socket.getOutputStream().write((head + body.length() + "\r\n\r\n" + body).getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
