package dev.setpoint.messaging.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.notice.Attachment;
import dev.setpoint.domain.notice.Letter;
import dev.setpoint.domain.notice.Receipt;
import dev.setpoint.messaging.mail.SmtpSettings.Security;
import jakarta.mail.BodyPart;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmtpServerTest {
    private static final Clock CLOCK = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
    private static final UUID DELIVERY = new UUID(1, 2);
    private static final List<String> ANA = List.of("ana@example.com");
    private static final Letter HELLO = Letter.of("Hello", "Text");
    private static final String FROM = "setpoint@example.com";

    /** Presents and trusts a certificate for 127.0.0.1 alone. */
    private static SSLSocketFactory tls;

    private GreenMail greenMail;

    @BeforeAll
    static void makeCertificate(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("keys.p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        assertThat(new ProcessBuilder(
                                keytool,
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=test",
                                "-ext",
                                "san=ip:127.0.0.1",
                                "-storepass",
                                "changeit",
                                "-keystore",
                                file.toString())
                        .start()
                        .waitFor())
                .isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), "changeit".toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, "changeit".toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        tls = context.getSocketFactory();
    }

    @BeforeEach
    void start() {
        ServerSetup setup = new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        setup.setServerStartupTimeout(30_000);
        greenMail = new GreenMail(setup);
        greenMail.start();
        greenMail.setUser(FROM, "setpoint", "right");
    }

    @AfterEach
    void stop() {
        greenMail.stop();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Kühlraum ❄ 9 °C", "Fridge\r\nBcc: eve@example.com", "=?UTF-8?B?QWxsIGNsZWFy?= 🧊 fridge"})
    void aNameStaysTextInTheSubjectAndTheBody(String name) throws Exception {
        assertThat(viaGreenMail(Security.NONE, "right", Letter.of(name, name + "\r\n.\r\nQUIT")))
                .isEqualTo(new Receipt.Taken(""));

        assertThat(greenMail.getReceivedMessages()).hasSize(1);
        MimeMessage mail = greenMail.getReceivedMessages()[0];
        assertThat(mail.getSubject()).isEqualTo(name.replace("\r\n", "  "));
        assertThat(mail.getHeader("Bcc")).isNull();
        assertThat(mail.getContentType()).startsWith("text/plain");
        assertThat(mail.getContent().toString().strip()).isEqualTo(name + "\r\n.\r\nQUIT");
        assertThat(mail.getMessageID()).isEqualTo("<" + DELIVERY + "@setpoint.example>");
    }

    @Test
    void aFileArrivesByteForByte() throws Exception {
        byte[] bytes = {'a', '\n', 'b', '\r', '\n'};

        viaGreenMail(
                Security.NONE,
                "right",
                new Letter(
                        "Report",
                        "Text",
                        "",
                        List.of(),
                        List.of(new Attachment("../week\r\n1.csv", "text/csv", bytes))));

        BodyPart file = ((Multipart) greenMail.getReceivedMessages()[0].getContent()).getBodyPart(1);
        assertThat(file.getFileName()).isEqualTo(".._week__1.csv");
        assertThat(file.getInputStream().readAllBytes()).isEqualTo(bytes);
    }

    @Test
    void aWrongPasswordOrMissingTlsSendsNothingAndIsExplained() {
        assertThat(viaGreenMail(Security.NONE, "wrong", HELLO).toString())
                .contains("Unavailable", "SETPOINT_SMTP_PASSWORD")
                .doesNotContain("wrong");
        assertThat(viaGreenMail(Security.STARTTLS, "right", HELLO).toString())
                .contains("Unavailable", "does not offer STARTTLS");
        assertThat(viaGreenMail(Security.TLS, "right", HELLO).toString())
                .contains("Unavailable", "No secure connection");
        assertThat(greenMail.getReceivedMessages()).isEmpty();
    }

    @Test
    void startTlsNeedsATrustedCertificateForTheHost() throws IOException {
        try (ScriptedSmtp server = new ScriptedSmtp(tls)) {
            assertThat(via(server, "127.0.0.1", tls, FROM, ANA)).isEqualTo(new Receipt.Taken(""));
            assertThat(server.gotMailOverTls()).isTrue();
        }
        try (ScriptedSmtp untrusted = new ScriptedSmtp(tls);
                ScriptedSmtp misnamed = new ScriptedSmtp(tls)) {
            assertThat(via(untrusted, "127.0.0.1", (SSLSocketFactory) SSLSocketFactory.getDefault(), FROM, ANA)
                            .toString())
                    .contains("No secure connection");
            assertThat(via(misnamed, "localhost", tls, FROM, ANA).toString()).contains("No secure connection");
        }
    }

    @Test
    void aRefusedRecipientCostsTheOthersNothing() throws IOException {
        assertThat(refusing(FROM, "ana@example.com", "550@example.com"))
                .isEqualTo(new Receipt.Taken("The mail server refused 550@example.com (550)."));
        assertThat(refusing(FROM, "ana@example.com", "550@example.com", "452@example.com"))
                .isInstanceOfSatisfying(
                        Receipt.Deferred.class,
                        deferred -> assertThat(deferred.recipients()).containsExactly("452@example.com"));
        assertThat(refusing(FROM, "450@example.com")).isInstanceOf(Receipt.Deferred.class);
        assertThat(refusing(FROM, "550@example.com")).isInstanceOf(Receipt.Refused.class);
        assertThat(refusing("553@example.com", "ana@example.com").toString())
                .contains("Unavailable", "SETPOINT_SMTP_FROM");
    }

    private static Receipt refusing(String from, String... recipients) throws IOException {
        try (ScriptedSmtp server = new ScriptedSmtp(tls)) {
            return via(server, "127.0.0.1", tls, from, List.of(recipients));
        }
    }

    private static Receipt via(
            ScriptedSmtp server, String host, SSLSocketFactory trust, String from, List<String> recipients) {
        return new SmtpServer(
                        new SmtpSettings(host, server.port(), Security.STARTTLS, "", new Secret(""), from),
                        "setpoint.example",
                        CLOCK,
                        trust)
                .send(DELIVERY, recipients, HELLO);
    }

    private Receipt viaGreenMail(Security security, String password, Letter letter) {
        return new SmtpServer(
                        new SmtpSettings(
                                "127.0.0.1",
                                greenMail.getSmtp().getPort(),
                                security,
                                "setpoint",
                                new Secret(password),
                                FROM),
                        "setpoint.example",
                        CLOCK)
                .send(DELIVERY, ANA, letter);
    }
}
