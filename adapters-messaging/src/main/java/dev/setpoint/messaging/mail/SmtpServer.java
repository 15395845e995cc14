package dev.setpoint.messaging.mail;

import dev.setpoint.domain.notice.Letter;
import dev.setpoint.domain.notice.MailServer;
import dev.setpoint.domain.notice.Receipt;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocketFactory;

/** Sends each mail over a connection of its own. Tenants read its reasons, so they do not name the server. */
public final class SmtpServer implements MailServer {
    private static final String CONNECT_MILLIS = "10000";
    private static final String SILENCE_MILLIS = "20000";

    private final SmtpSettings settings;
    private final Session session;
    private final Mails mails;

    /** Takes the installation's public host, by which it greets the server and names its mails. */
    public SmtpServer(SmtpSettings settings, String ownHost, Clock clock) {
        this(settings, ownHost, clock, (SSLSocketFactory) SSLSocketFactory.getDefault());
    }

    SmtpServer(SmtpSettings settings, String ownHost, Clock clock, SSLSocketFactory trust) {
        String startTls = String.valueOf(settings.security() == SmtpSettings.Security.STARTTLS);
        Properties options = new Properties();
        options.setProperty("mail.smtp.localhost", ownHost.matches("[\\d.]+") ? "[" + ownHost + "]" : ownHost);
        options.setProperty("mail.smtp.connectiontimeout", CONNECT_MILLIS);
        options.setProperty("mail.smtp.timeout", SILENCE_MILLIS);
        options.setProperty("mail.smtp.writetimeout", SILENCE_MILLIS);
        options.setProperty("mail.smtp.starttls.enable", startTls);
        options.setProperty("mail.smtp.starttls.required", startTls);
        options.setProperty("mail.smtp.ssl.enable", String.valueOf(settings.security() == SmtpSettings.Security.TLS));
        options.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        options.put("mail.smtp.ssl.socketFactory", trust);
        options.setProperty("mail.smtp.socketFactory.fallback", "false");
        options.setProperty("mail.smtp.sendpartial", "true");
        // Once the server has the mail, a failure to say goodbye must not send it again.
        options.setProperty("mail.smtp.quitwait", "false");
        this.settings = settings;
        this.session = Session.getInstance(options);
        this.mails = new Mails(session, settings.from(), ownHost, clock);
    }

    @Override
    public boolean isConfigured() {
        return true;
    }

    @Override
    public Receipt send(UUID delivery, List<String> recipients, Letter letter) {
        MimeMessage mail;
        try {
            mail = mails.compose(delivery, recipients, letter);
        } catch (MessagingException | IOException malformed) {
            return new Receipt.Refused("No valid mail can be made of this. Check the recipients' addresses.");
        }
        boolean signsIn = !settings.user().isEmpty();
        try (Transport transport = session.getTransport("smtp")) {
            transport.connect(
                    settings.host(),
                    settings.port(),
                    signsIn ? settings.user() : null,
                    signsIn ? settings.password().value() : null);
            transport.sendMessage(mail, mail.getAllRecipients());
            return new Receipt.Taken("");
        } catch (SendFailedException refusal) {
            return Refusals.of(refusal);
        } catch (MessagingException failure) {
            return new Receipt.Unavailable(explain(failure));
        }
    }

    private static String explain(MessagingException failure) {
        if (failure instanceof AuthenticationFailedException) {
            return "The mail server refused the sign-in. Check SETPOINT_SMTP_USER and SETPOINT_SMTP_PASSWORD.";
        }
        if (String.valueOf(failure.getMessage()).contains("STARTTLS is required")) {
            return "The mail server does not offer STARTTLS, so nothing was sent. Check SETPOINT_SMTP_PORT and SETPOINT_SMTP_SECURITY.";
        }
        if (Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(SSLException.class::isInstance)) {
            return "No secure connection to the mail server could be made. Check SETPOINT_SMTP_SECURITY, and that Java trusts the server's certificate for SETPOINT_SMTP_HOST.";
        }
        return "The mail server could not be reached, or did not answer in time. Check SETPOINT_SMTP_HOST and SETPOINT_SMTP_PORT.";
    }
}
