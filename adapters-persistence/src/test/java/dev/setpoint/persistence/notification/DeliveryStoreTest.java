package dev.setpoint.persistence.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.notice.Attachment;
import dev.setpoint.domain.notice.Courier;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.domain.notice.Lane;
import dev.setpoint.domain.notice.Letter;
import dev.setpoint.domain.notice.MailQueue;
import dev.setpoint.domain.notice.MailServer;
import dev.setpoint.domain.notice.Postbox;
import dev.setpoint.domain.notice.Receipt;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DeliveryStoreTest extends WithOutbox {
    private final List<String> sent = new CopyOnWriteArrayList<>();

    @Test
    void ofManyCouriersOnlyOneSendsADelivery() {
        queue("Once");

        together(4, thread -> courier(NOW, new Receipt.Taken("")).serve(lane));

        assertThat(sent).hasSize(1);
        assertThat(log())
                .extracting(Delivery::progress)
                .containsExactly(new Delivery.Progress(Delivery.Status.DELIVERED, 1, NOW, ""));
        assertThat(deliveries.letter(log().get(0))).isEmpty();
    }

    @Test
    void aLeaseHoldsItsLaneUntilItEndsAndALateAnswerIsIgnored() {
        Delivery first = queue("First");
        queue("Second");
        Instant end = NOW.plusSeconds(300);
        Delivery leased = first.with(new Delivery.Progress(Delivery.Status.SENDING, 1, end, ""));
        assertThat(call(() -> deliveries.advance(first, leased.progress()))).isTrue();
        write(() -> deliveries.hasten(lane, NOW));

        assertThat(deliveries.lanesWithWork(end.minusMillis(1))).doesNotContain(lane);
        assertThat(deliveries.next(lane, end.minusMillis(1))).isEmpty();
        assertThat(deliveries.lanesWithWork(end)).contains(lane).doesNotContain(foreignLane);
        courier(end, new Receipt.Unavailable("Down.")).serve(lane);

        assertThat(sent).singleElement().asString().startsWith("First");
        assertThat(call(() -> deliveries.advance(leased, new Delivery.Progress(Delivery.Status.FAILED, 1, end, ""))))
                .isFalse();
        assertThat(deliveries.lastAttempted(lane))
                .map(delivery -> delivery.progress().detail())
                .contains("Down.");
    }

    @Test
    void aDeferredRecipientHoldsUpNoMailAndAloneIsTriedAgain() {
        queue("First");
        queue("Second");

        courier(NOW, new Receipt.Deferred("Full.", List.of("ben@example.com"))).serve(lane);
        courier(NOW, new Receipt.Taken("")).serve(lane);
        assertThat(deliveries.lanesWithWork(NOW)).doesNotContain(lane);
        courier(NOW.plusSeconds(15), new Receipt.Taken("")).serve(lane);

        assertThat(sent)
                .containsExactly(
                        "First to [ana@example.com, ben@example.com]",
                        "Second to [ana@example.com, ben@example.com]",
                        "First to [ben@example.com]");
    }

    @Test
    void queuedMailKeepsItsFilesUpToALimit() {
        MailQueue queue = new Postbox(deliveries, MailServer.NONE, basicsAt(NOW).clock());
        byte[] largest = new byte[MailQueue.MAX_ATTACHED_BYTES - 1];
        new Random(1).nextBytes(largest);
        List<Attachment> files = List.of(
                new Attachment("b.pdf", "application/pdf", largest),
                new Attachment("a.csv", "text/csv", new byte[] {7}));

        write(() -> queue.enqueue(acme, List.of("cy@example.com"), "Report", "Text", files));

        assertThat(deliveries.next(Lane.ofMail(acme), NOW).flatMap(deliveries::letter))
                .contains(new Letter("Report", "Text", "", List.of("cy@example.com"), files));
        assertThatThrownBy(() -> write(() -> queue.enqueue(
                        acme, List.of("cy@example.com"), "Report", "Text", List.of(files.get(0), files.get(0)))))
                .hasMessageContaining("10 MiB");
        courier(NOW, new Receipt.Taken("")).serve(Lane.ofMail(acme));
        assertThat(sent).containsExactly("Report to [cy@example.com]");
    }

    @Test
    void theOldestAreDroppedAndPrunedButNeverWhatStillWaits() {
        Stream.of("1", "2", "3", "4").forEach(this::queue);

        write(() -> {
            deliveries.abandon(foreignLane, 0, NOW, "Foreign");
            deliveries.abandon(lane, 1, NOW, "Dropped");
            deliveries.prune(foreignLane, NOW, 0);
        });
        assertThat(deliveries.list(acme, desk.id(), Delivery.Status.FAILED, ALL).items())
                .extracting(Delivery::subject)
                .containsExactly("3", "2", "1");
        assertThat(deliveries.list(globex, desk.id(), null, ALL).total()).isZero();
        assertThat(deliveries.overgrown(NOW, 3)).doesNotContain(lane);
        assertThat(deliveries.overgrown(NOW, 2)).contains(lane);

        write(() -> deliveries.prune(lane, NOW, 2));
        assertThat(log()).extracting(Delivery::subject).containsExactly("4", "3", "2");
        write(() -> deliveries.prune(lane, NOW.plusMillis(1), 2));
        assertThat(log()).extracting(Delivery::subject).containsExactly("4");
    }

    private Courier courier(Instant now, Receipt answer) {
        MailServer server = new MailServer() {
            @Override
            public boolean isConfigured() {
                return true;
            }

            @Override
            public Receipt send(UUID delivery, List<String> recipients, Letter letter) {
                sent.add(letter.subject() + " to " + recipients);
                return answer;
            }
        };
        return new Courier(
                stores.transactions(),
                deliveries,
                own.destinations(),
                server,
                (delivery, kind, endpoint, letter) -> answer,
                basicsAt(now).clock());
    }
}
