package dev.setpoint.domain.notice;

import java.util.List;
import java.util.UUID;

/** The installation's mail server. It is never called inside a transaction. */
public interface MailServer {
    String MISSING =
            "This installation has no mail server. Its operator must set SETPOINT_SMTP_HOST and SETPOINT_SMTP_FROM, and restart Setpoint.";

    MailServer NONE = new MailServer() {
        @Override
        public boolean isConfigured() {
            return false;
        }

        @Override
        public Receipt send(UUID delivery, List<String> recipients, Letter letter) {
            return new Receipt.Refused(MISSING);
        }
    };

    boolean isConfigured();

    Receipt send(UUID delivery, List<String> recipients, Letter letter);
}
