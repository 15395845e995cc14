package dev.setpoint.app.monitoring;

import dev.setpoint.domain.notice.Letter;
import dev.setpoint.domain.notice.MailServer;
import dev.setpoint.domain.notice.Receipt;
import dev.setpoint.domain.notification.Messaging;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Counts how each attempt to send a mail or a webhook ends. */
@Singleton
final class CountedMessaging implements BeanCreatedEventListener<Messaging> {

    private final Attempts mails;
    private final Attempts posts;

    CountedMessaging(MeterRegistry registry) {
        mails = Attempts.on("mail", registry);
        posts = Attempts.on("webhook", registry);
    }

    @Override
    public Messaging onCreated(BeanCreatedEvent<Messaging> event) {
        Messaging plain = event.getBean();
        return new Messaging(
                new CountedMail(plain.mail(), mails),
                (delivery, kind, endpoint, letter) ->
                        posts.count(plain.webhooks().post(delivery, kind, endpoint, letter)),
                plain.notices(),
                plain.readings(),
                plain.publicUrl());
    }

    private record Attempts(Counter delivered, Counter failed) {

        static Attempts on(String channel, MeterRegistry registry) {
            var counters = Counter.builder("setpoint.notification.attempts")
                    .description("Attempts to send a message")
                    .tag("channel", channel)
                    .withRegistry(registry);
            return new Attempts(counters.withTag("outcome", "delivered"), counters.withTag("outcome", "failed"));
        }

        Receipt count(Receipt receipt) {
            (receipt instanceof Receipt.Taken ? delivered : failed).increment();
            return receipt;
        }
    }

    private record CountedMail(MailServer plain, Attempts attempts) implements MailServer {

        @Override
        public boolean isConfigured() {
            return plain.isConfigured();
        }

        @Override
        public Receipt send(UUID delivery, List<String> recipients, Letter letter) {
            return attempts.count(plain.send(delivery, recipients, letter));
        }
    }
}
