package dev.setpoint.domain.notice;

import dev.setpoint.domain.common.Text;
import java.util.List;

/**
 * A message as it is sent, the same at each attempt.
 *
 * @param body the text of a mail, or the JSON of a call
 * @param path what follows the destination's address; mostly empty
 * @param recipients empty for whoever the destination's are when it is sent
 */
public record Letter(String subject, String body, String path, List<String> recipients, List<Attachment> attachments) {
    public Letter {
        subject = Text.note(subject);
        recipients = List.copyOf(recipients);
        attachments = List.copyOf(attachments);
    }

    public static Letter of(String subject, String body) {
        return new Letter(subject, body, "", List.of(), List.of());
    }
}
