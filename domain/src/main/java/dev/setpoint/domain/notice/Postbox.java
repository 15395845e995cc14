package dev.setpoint.domain.notice;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

/** Puts mail that names its own recipients into the outbox. */
public final class Postbox implements MailQueue {
    private static final int MAX_WAITING = 200;

    private final DeliveryStore deliveries;
    private final MailServer server;
    private final Clock clock;

    public Postbox(DeliveryStore deliveries, MailServer server, Clock clock) {
        this.deliveries = deliveries;
        this.server = server;
        this.clock = clock;
    }

    /** Returns the addresses without repeats, or refuses them. */
    public static List<String> checkedRecipients(List<String> given) {
        if (given.isEmpty() || given.size() > MAX_RECIPIENTS) {
            throw Problem.invalid("recipients", "Give 1 to " + MAX_RECIPIENTS + " email addresses.");
        }
        return given.stream()
                .map(address -> MailQueue.checkedAddress("recipients", address))
                .distinct()
                .toList();
    }

    @Override
    public void enqueue(
            TenantId tenant, List<String> recipients, String subject, String text, List<Attachment> attachments) {
        if (attachments.stream().mapToLong(file -> file.content().remaining()).sum() > MAX_ATTACHED_BYTES) {
            throw Problem.of(
                    Problem.Kind.TOO_LARGE,
                    "The files of one mail can have at most " + (MAX_ATTACHED_BYTES >> 20) + " MiB.");
        }
        Letter letter = new Letter(subject, text, "", checkedRecipients(recipients), attachments);
        Lane lane = Lane.ofMail(tenant);
        Instant now = clock.instant();
        deliveries.add(
                Delivery.waiting(lane, Delivery.Content.MAIL, String.join(", ", letter.recipients()), letter, 0, now),
                letter);
        deliveries.abandon(lane, MAX_WAITING, now, "Dropped, since " + MAX_WAITING + " newer mails were waiting.");
    }

    @Override
    public boolean isAvailable() {
        return server.isConfigured();
    }
}
