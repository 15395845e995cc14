package dev.setpoint.domain.notification;

import dev.setpoint.domain.escalation.Notice;
import dev.setpoint.domain.forward.Forwarded;
import dev.setpoint.domain.notice.MailServer;
import dev.setpoint.domain.notice.WebhookClient;
import java.net.URI;

/**
 * The adapters that write and carry messages.
 *
 * @param publicUrl where links lead, without a trailing slash
 */
public record Messaging(
        MailServer mail, WebhookClient webhooks, Notice.Format notices, Forwarded.Format readings, URI publicUrl) {}
