package dev.setpoint.messaging.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.domain.notice.Attachment;
import dev.setpoint.domain.notice.Letter;
import jakarta.activation.DataHandler;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
import java.time.Clock;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;

/** Composes mails. They are plain text, so that nothing in a name or a comment can be markup. */
record Mails(Session session, String from, String ownHost, Clock clock) {
    /** At four bytes each, this many keep an encoded word and the header's name within a line of 76. */
    private static final int LETTERS_PER_WORD = 9;

    MimeMessage compose(UUID delivery, List<String> recipients, Letter letter) throws MessagingException, IOException {
        MimeMessage mail = new MimeMessage(session) {
            /** The same at each attempt, so that a mailbox can drop a repeat. */
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", "<" + delivery + "@" + ownHost + ">");
            }
        };
        mail.setFrom(new InternetAddress(from, "Setpoint", UTF_8.name()));
        for (String recipient : recipients) {
            mail.addRecipient(Message.RecipientType.TO, new InternetAddress(recipient, true));
        }
        mail.setSentDate(Date.from(clock.instant()));
        mail.setHeader("Auto-Submitted", "auto-generated");
        if (letter.subject().contains("=?")) {
            mail.setHeader("Subject", encoded(letter.subject()));
        } else {
            mail.setSubject(letter.subject(), UTF_8.name());
        }
        if (letter.attachments().isEmpty()) {
            mail.setText(letter.body(), UTF_8.name());
        } else {
            mail.setContent(withFiles(letter));
        }
        mail.saveChanges();
        return mail;
    }

    private static MimeMultipart withFiles(Letter letter) throws MessagingException {
        MimeBodyPart text = new MimeBodyPart();
        text.setText(letter.body(), UTF_8.name());
        MimeMultipart parts = new MimeMultipart(text);
        for (Attachment file : letter.attachments()) {
            MimeBodyPart part = new MimeBodyPart();
            part.setDataHandler(new DataHandler(new ByteArrayDataSource(file.bytes(), file.mediaType())));
            part.setFileName(file.fileName().replaceAll("[^\\p{L}\\p{N} ._()-]", "_"));
            // Or a text file's line ends would be changed on the way.
            part.setHeader("Content-Transfer-Encoding", "base64");
            parts.addBodyPart(part);
        }
        return parts;
    }

    /** The library leaves ASCII as it is, even text that a reader would take for an encoded word and decode. */
    private static String encoded(String text) {
        int[] letters = text.codePoints().toArray();
        StringJoiner words = new StringJoiner("\r\n ");
        for (int start = 0; start < letters.length; start += LETTERS_PER_WORD) {
            String part = new String(letters, start, Math.min(LETTERS_PER_WORD, letters.length - start));
            words.add("=?UTF-8?B?" + Base64.getEncoder().encodeToString(part.getBytes(UTF_8)) + "?=");
        }
        return words.toString();
    }
}
