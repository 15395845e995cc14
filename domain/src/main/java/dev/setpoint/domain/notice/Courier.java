package dev.setpoint.domain.notice;

import dev.setpoint.domain.common.Backoff;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.common.Words;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Empties the outbox. It claims a delivery with a lease, sends it outside any transaction, and records the answer. */
public final class Courier {
    private static final Duration LEASE = Duration.ofMinutes(5);
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(10);
    private static final Duration LONGEST_PAUSE_ASKED = Duration.ofHours(1);
    private static final Duration PATIENCE = Duration.ofHours(24);

    private final Transactions transactions;
    private final DeliveryStore deliveries;
    private final DestinationStore destinations;
    private final MailServer mail;
    private final WebhookClient webhooks;
    private final Clock clock;

    public Courier(
            Transactions transactions,
            DeliveryStore deliveries,
            DestinationStore destinations,
            MailServer mail,
            WebhookClient webhooks,
            Clock clock) {
        this.transactions = transactions;
        this.deliveries = deliveries;
        this.destinations = destinations;
        this.mail = mail;
        this.webhooks = webhooks;
        this.clock = clock;
    }

    public List<Lane> lanesWithWork() {
        return deliveries.lanesWithWork(clock.instant());
    }

    /** Attempts the lane's next delivery, and returns whether there was one. */
    public boolean serve(Lane lane) {
        Optional<Delivery> next = deliveries.next(lane, clock.instant());
        next.flatMap(this::claim)
                .ifPresent(claimed -> deliveries.letter(claimed).ifPresent(letter -> attempt(claimed, letter)));
        return next.isPresent();
    }

    /** Sends a test ahead of the queue, once, and returns its line in the log. */
    public Delivery sendAtOnce(Destination destination, Letter letter) {
        Delivery claimed = leased(Delivery.to(destination, Delivery.Content.TEST, letter, 0, clock.instant()));
        transactions.run(() -> deliveries.add(claimed, letter));
        return attempt(claimed, letter);
    }

    private Optional<Delivery> claim(Delivery due) {
        return Optional.of(leased(due))
                .filter(claimed -> transactions.call(() -> deliveries.advance(due, claimed.progress())));
    }

    private Delivery leased(Delivery delivery) {
        Delivery.Progress before = delivery.progress();
        return delivery.with(new Delivery.Progress(
                Delivery.Status.SENDING, before.attempts() + 1, clock.instant().plus(LEASE), before.detail()));
    }

    private Delivery attempt(Delivery claimed, Letter letter) {
        Receipt receipt = send(claimed, letter);
        Delivery.Progress progress = progressAfter(claimed, receipt);
        transactions.run(() -> {
            if (deliveries.advance(claimed, progress)
                    && !progress.status().isFinal()
                    && receipt instanceof Receipt.Deferred deferred) {
                deliveries.readdress(claimed, deferred.recipients());
            }
        });
        return claimed.with(progress);
    }

    private Receipt send(Delivery delivery, Letter letter) {
        Lane lane = delivery.lane();
        if (!lane.hasDestination()) {
            return mail.send(delivery.id(), letter.recipients(), letter);
        }
        return destinations
                .find(lane.tenant(), lane.destination())
                .map(destination -> send(delivery.id(), destination, letter))
                .orElseGet(() -> new Receipt.Refused("The destination was removed."));
    }

    private Receipt send(UUID delivery, Destination destination, Letter letter) {
        if (destination.kind() == Destination.Kind.EMAIL) {
            return mail.send(
                    delivery, letter.recipients().isEmpty() ? destination.recipients() : letter.recipients(), letter);
        }
        return destinations
                .endpoint(destination.tenant(), destination.id())
                .map(endpoint -> webhooks.post(delivery, destination.kind(), endpoint, letter))
                .orElseGet(() -> new Receipt.Unavailable(
                        "The address cannot be decrypted, because the installation's key changed. Enter it again."));
    }

    private Delivery.Progress progressAfter(Delivery delivery, Receipt receipt) {
        if (receipt instanceof Receipt.Taken taken) {
            return ended(delivery, Delivery.Status.DELIVERED, taken.remark());
        }
        if (receipt instanceof Receipt.Unavailable unavailable) {
            return later(delivery, Delivery.Status.RETRYING, unavailable.reason(), unavailable.pause());
        }
        if (receipt instanceof Receipt.Deferred deferred) {
            // One full mailbox must not keep the next alarm from everyone else.
            return later(delivery, Delivery.Status.WAITING, deferred.reason(), Duration.ZERO);
        }
        return ended(delivery, Delivery.Status.FAILED, ((Receipt.Refused) receipt).reason());
    }

    private Delivery.Progress later(Delivery delivery, Delivery.Status status, String reason, Duration asked) {
        Instant now = clock.instant();
        if (delivery.content() == Delivery.Content.TEST) {
            return ended(delivery, Delivery.Status.FAILED, reason);
        }
        if (!now.isBefore(delivery.createdAt().plus(PATIENCE))) {
            return ended(
                    delivery, Delivery.Status.FAILED, "Given up after " + Words.duration(PATIENCE) + ". " + reason);
        }
        int attempts = delivery.progress().attempts();
        Instant own =
                now.plus(Backoff.after(attempts, FIRST_PAUSE, delivery.id().getLeastSignificantBits() + attempts));
        Instant theirs = Times.earlier(now.plus(asked), now.plus(LONGEST_PAUSE_ASKED));
        return new Delivery.Progress(status, attempts, Times.later(own, theirs), reason);
    }

    private Delivery.Progress ended(Delivery delivery, Delivery.Status status, String detail) {
        return new Delivery.Progress(status, delivery.progress().attempts(), clock.instant(), detail);
    }
}
