package dev.setpoint.app.rig;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.BodyPart;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.LinkedHashMap;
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

    /** Returns the files of the newest mail to an address, by their names. */
    public Map<String, byte[]> files(String address) throws MessagingException, IOException {
        List<MimeMessage> mails = server.findReceivedMessages(
                        user -> user.getEmail().equals(address), mail -> true)
                .toList();
        Multipart parts = (Multipart) mails.get(mails.size() - 1).getContent();
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (int index = 0; index < parts.getCount(); index++) {
            BodyPart part = parts.getBodyPart(index);
            if (part.getFileName() != null) {
                files.put(part.getFileName(), part.getInputStream().readAllBytes());
            }
        }
        return files;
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
