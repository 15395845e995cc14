package dev.setpoint.domain.notice;

import dev.setpoint.domain.common.Text;
import java.time.Instant;
import java.util.UUID;

/**
 * A message in the outbox, and afterwards its line in the log.
 *
 * @param addressee the destination's name at the time, or the recipients
 * @param urgency 0, or more for the first word of an alarm, by its severity
 */
public record Delivery(
        Lane lane,
        UUID id,
        Content content,
        String addressee,
        String subject,
        int urgency,
        Instant createdAt,
        Progress progress) {
    /** What it carries. */
    public enum Content {
        ALARMS,
        READINGS,
        MAIL,
        TEST
    }

    /** Where it stands. */
    public enum Status {
        WAITING,
        SENDING,
        /** Its destination has failed, and those behind it wait. */
        RETRYING,
        DELIVERED,
        FAILED;

        public boolean isFinal() {
            return this == DELIVERED || this == FAILED;
        }

        public boolean holdsLane() {
            return this == SENDING || this == RETRYING;
        }
    }

    /**
     * How far it has got.
     *
     * @param at when it ended, or else when it is due: for one being sent, the end of the lease
     * @param detail what went wrong at the last attempt; else empty
     */
    public record Progress(Status status, int attempts, Instant at, String detail) {
        public Progress {
            detail = Text.note(detail);
        }
    }

    public static Delivery to(Destination destination, Content content, Letter letter, int urgency, Instant now) {
        return waiting(destination.lane(), content, destination.name(), letter, urgency, now);
    }

    static Delivery waiting(Lane lane, Content content, String addressee, Letter letter, int urgency, Instant now) {
        return new Delivery(
                lane,
                UUID.randomUUID(),
                content,
                Text.note(addressee),
                letter.subject(),
                urgency,
                now,
                new Progress(Status.WAITING, 0, now, ""));
    }

    public Delivery with(Progress next) {
        return new Delivery(lane, id, content, addressee, subject, urgency, createdAt, next);
    }
}
