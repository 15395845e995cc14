package dev.setpoint.app.rig;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** A real mail server on loopback. */
public final class Mailboxes implements AutoCloseable {
    private final GreenMail server = new GreenMail(setup());

    public record Mail(String subject, String text) {}

    public Mailboxes() {
        server.start();
    }

    public Map<String, String> variables() {
        return Map.of(
                "SETPOINT_SMTP_HOST",
                "127.0.0.1",
                "SETPOINT_SMTP_PORT",
                String.valueOf(server.getSmtp().getPort()),
                "SETPOINT_SMTP_SECURITY",
                "none",
                "SETPOINT_SMTP_FROM",
                "setpoint@example.com");
    }

    public List<Mail> of(String address) {
        return server.findReceivedMessages(user -> user.getEmail().equals(address), mail -> true)
                .map(Mailboxes::read)
                .toList();
    }

    public List<String> subjects(String address) {
        return of(address).stream().map(Mail::subject).toList();
    }

    @Override
    public void close() {
        server.stop();
    }

    private static ServerSetup setup() {
        ServerSetup setup = new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        setup.setServerStartupTimeout(30_000);
        return setup;
    }

    private static Mail read(MimeMessage mail) {
        try {
            return new Mail(mail.getSubject(), mail.getContent().toString().replace("\r\n", "\n"));
        } catch (MessagingException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
