package dev.setpoint.persistence.notification;

import static dev.setpoint.persistence.schema.Tables.LETTER;
import static dev.setpoint.persistence.schema.Tables.LETTER_FILE;

import dev.setpoint.domain.notice.Attachment;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.domain.notice.Letter;
import dev.setpoint.persistence.sql.Sql;
import java.util.List;
import java.util.Optional;
import org.jooq.Condition;

/** The rows that hold what unfinished deliveries carry. */
record Letters(Sql sql) {
    void add(Delivery delivery, Letter letter) {
        String tenant = delivery.lane().tenant().value();
        sql.write()
                .insertInto(LETTER)
                .set(LETTER.TENANT_ID, tenant)
                .set(LETTER.DELIVERY_ID, delivery.id())
                .set(LETTER.BODY, letter.body())
                .set(LETTER.URL_PATH, letter.path())
                .set(LETTER.RECIPIENTS, String.join(" ", letter.recipients()))
                .execute();
        for (int place = 0; place < letter.attachments().size(); place++) {
            Attachment file = letter.attachments().get(place);
            sql.write()
                    .insertInto(LETTER_FILE)
                    .set(LETTER_FILE.TENANT_ID, tenant)
                    .set(LETTER_FILE.DELIVERY_ID, delivery.id())
                    .set(LETTER_FILE.PLACE, place)
                    .set(LETTER_FILE.FILE_NAME, file.fileName())
                    .set(LETTER_FILE.MEDIA_TYPE, file.mediaType())
                    .set(LETTER_FILE.CONTENT, file.bytes())
                    .execute();
        }
    }

    Optional<Letter> find(Delivery delivery) {
        return sql.read()
                .fetchOptional(LETTER, of(delivery))
                .map(row -> new Letter(
                        delivery.subject(),
                        row.getBody(),
                        row.getUrlPath(),
                        row.getRecipients().isEmpty()
                                ? List.of()
                                : List.of(row.getRecipients().split(" ")),
                        files(delivery)));
    }

    void readdress(Delivery delivery, List<String> recipients) {
        sql.write()
                .update(LETTER)
                .set(LETTER.RECIPIENTS, String.join(" ", recipients))
                .where(of(delivery))
                .execute();
    }

    void remove(Delivery delivery) {
        sql.write().deleteFrom(LETTER).where(of(delivery)).execute();
    }

    private List<Attachment> files(Delivery delivery) {
        return sql.read()
                .selectFrom(LETTER_FILE)
                .where(
                        LETTER_FILE.TENANT_ID.eq(delivery.lane().tenant().value()),
                        LETTER_FILE.DELIVERY_ID.eq(delivery.id()))
                .orderBy(LETTER_FILE.PLACE)
                .fetch(row -> new Attachment(row.getFileName(), row.getMediaType(), row.getContent()));
    }

    private static Condition of(Delivery delivery) {
        return LETTER.TENANT_ID.eq(delivery.lane().tenant().value()).and(LETTER.DELIVERY_ID.eq(delivery.id()));
    }
}
