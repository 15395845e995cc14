package dev.setpoint.app.api;

import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.notice.Delivery;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A line of the delivery log. Mail that names its own recipients has no destination. */
record DeliveryJson(
        UUID id,
        @Nullable UUID destination,
        String to,
        String content,
        String subject,
        Instant createdAt,
        @CodeOf(Delivery.Status.class) String status,
        int attempts,
        @Nullable Instant dueAt,
        @Nullable Instant finishedAt,
        String detail) {
    static DeliveryJson of(Delivery delivery) {
        Delivery.Progress progress = delivery.progress();
        boolean finished = progress.status().isFinal();
        return new DeliveryJson(
                delivery.id(),
                delivery.lane().hasDestination() ? delivery.lane().destination() : null,
                delivery.addressee(),
                Codes.of(delivery.content()),
                delivery.subject(),
                delivery.createdAt(),
                Codes.of(progress.status()),
                progress.attempts(),
                finished ? null : progress.at(),
                finished ? progress.at() : null,
                progress.detail());
    }
}
