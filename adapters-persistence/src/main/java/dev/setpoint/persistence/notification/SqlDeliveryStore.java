package dev.setpoint.persistence.notification;

import static dev.setpoint.persistence.schema.Tables.DELIVERY;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.notice.Delivery;
import dev.setpoint.domain.notice.DeliveryStore;
import dev.setpoint.domain.notice.Lane;
import dev.setpoint.domain.notice.Letter;
import dev.setpoint.persistence.schema.tables.records.DeliveryRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Stored;
import dev.setpoint.persistence.tenant.ActiveTenants;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.SortField;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

@Singleton
final class SqlDeliveryStore implements DeliveryStore {
    private static final Condition UNFINISHED = DELIVERY.FINISHED.eq(false);
    private static final Condition FINISHED = DELIVERY.FINISHED.eq(true);
    private static final Condition HOLDS_LANE = DELIVERY.STATUS.in(Stream.of(Delivery.Status.values())
            .filter(Delivery.Status::holdsLane)
            .map(Codes::of)
            .toList());
    private static final SortField<Long> NEWEST_FIRST = DELIVERY.SEQ.desc();

    private final Sql sql;
    private final Letters letters;

    SqlDeliveryStore(Sql sql) {
        this.sql = sql;
        this.letters = new Letters(sql);
    }

    @Override
    public void add(Delivery delivery, Letter letter) {
        DeliveryRecord row = columnsOf(delivery.progress());
        row.setTenantId(delivery.lane().tenant().value());
        row.setId(delivery.id());
        row.setDestinationId(delivery.lane().destination());
        row.setContent(Codes.of(delivery.content()));
        row.setAddressee(delivery.addressee());
        row.setSubject(delivery.subject());
        row.setUrgency(delivery.urgency());
        row.setCreatedAt(delivery.createdAt());
        Batch.of(sql, List.of(row)).insert();
        letters.add(delivery, letter);
    }

    @Override
    public List<Lane> lanesWithWork(Instant now) {
        return lanes(
                UNFINISHED.and(ActiveTenants.include(DELIVERY.TENANT_ID)),
                DSL.min(DELIVERY.STATUS_AT)
                        .le(now)
                        .and(DSL.count().filterWhere(holdingAfter(now)).eq(0)));
    }

    @Override
    public Optional<Delivery> next(Lane lane, Instant now) {
        Condition queue = in(lane).and(UNFINISHED);
        // One query, or another node's claim could slip in between the two looks.
        return sql.read()
                .selectFrom(DELIVERY)
                .where(queue, DELIVERY.STATUS_AT.le(now).or(HOLDS_LANE))
                .orderBy(DSL.when(holdingAfter(now), DSL.inline(0)).otherwise(DSL.inline(1)), DELIVERY.SEQ)
                .limit(1)
                .fetchOptional(SqlDeliveryStore::delivery)
                .filter(first -> !first.progress().at().isAfter(now));
    }

    @Override
    public boolean advance(Delivery before, Delivery.Progress after) {
        boolean unchanged = sql.write()
                        .update(DELIVERY)
                        .set(columnsOf(after))
                        .where(
                                DELIVERY.TENANT_ID.eq(before.lane().tenant().value()),
                                DELIVERY.ID.eq(before.id()),
                                DELIVERY.STATUS.eq(Codes.of(before.progress().status())),
                                DELIVERY.ATTEMPTS.eq(before.progress().attempts()))
                        .execute()
                > 0;
        if (unchanged && after.status().isFinal()) {
            letters.remove(before);
        }
        return unchanged;
    }

    @Override
    public Optional<Letter> letter(Delivery delivery) {
        return letters.find(delivery);
    }

    @Override
    public void readdress(Delivery delivery, List<String> recipients) {
        letters.readdress(delivery, recipients);
    }

    @Override
    public void hasten(Lane lane, Instant now) {
        sql.write()
                .update(DELIVERY)
                .set(DELIVERY.STATUS_AT, now)
                .where(in(lane), UNFINISHED, DELIVERY.STATUS.eq(Codes.of(Delivery.Status.RETRYING)))
                .execute();
    }

    @Override
    public void abandon(Lane lane, int kept, Instant now, String why) {
        sql.read()
                .selectFrom(DELIVERY)
                .where(in(lane), UNFINISHED)
                .orderBy(NEWEST_FIRST)
                .offset(kept)
                .fetch(SqlDeliveryStore::delivery)
                .forEach(surplus -> advance(
                        surplus,
                        new Delivery.Progress(
                                Delivery.Status.FAILED, surplus.progress().attempts(), now, why)));
    }

    @Override
    public List<Delivery> since(Lane lane, Instant time) {
        return sql.read()
                .selectFrom(DELIVERY)
                .where(in(lane), DELIVERY.CREATED_AT.gt(time))
                .orderBy(NEWEST_FIRST)
                .fetch(SqlDeliveryStore::delivery);
    }

    @Override
    public Optional<Delivery> lastAttempted(Lane lane) {
        return sql.read()
                .selectFrom(DELIVERY)
                .where(in(lane), DELIVERY.ATTEMPTS.gt(0))
                .orderBy(DELIVERY.STATUS_AT.desc(), NEWEST_FIRST)
                .limit(1)
                .fetchOptional(SqlDeliveryStore::delivery);
    }

    @Override
    public Page<Delivery> list(
            TenantId tenant, @Nullable UUID destination, Delivery.@Nullable Status status, Window window) {
        Condition wanted = DSL.and(
                DELIVERY.TENANT_ID.eq(tenant.value()),
                destination == null ? DSL.noCondition() : DELIVERY.DESTINATION_ID.eq(destination),
                status == null ? DSL.noCondition() : DELIVERY.STATUS.eq(Codes.of(status)));
        return sql.page(DELIVERY, wanted, window, NEWEST_FIRST).map(SqlDeliveryStore::delivery);
    }

    @Override
    public List<Lane> overgrown(Instant oldest, int most) {
        return lanes(
                FINISHED, DSL.min(DELIVERY.STATUS_AT).lt(oldest).or(DSL.count().gt(most)));
    }

    @Override
    public void prune(Lane lane, Instant oldest, int most) {
        Condition surplus = sql.read()
                .select(DELIVERY.SEQ)
                .from(DELIVERY)
                .where(in(lane), FINISHED)
                .orderBy(NEWEST_FIRST)
                .limit(most, 1)
                .fetchOptional(row -> DELIVERY.SEQ.le(row.value1()))
                .orElse(DSL.falseCondition());
        sql.write()
                .deleteFrom(DELIVERY)
                .where(in(lane), FINISHED, surplus.or(DELIVERY.STATUS_AT.lt(oldest)))
                .execute();
    }

    private List<Lane> lanes(Condition rows, Condition together) {
        return sql.read()
                .select(DELIVERY.TENANT_ID, DELIVERY.DESTINATION_ID)
                .from(DELIVERY)
                .where(rows)
                .groupBy(DELIVERY.TENANT_ID, DELIVERY.DESTINATION_ID)
                .having(together)
                .fetch(row -> new Lane(new TenantId(row.value1()), row.value2()));
    }

    private static Condition holdingAfter(Instant now) {
        return HOLDS_LANE.and(DELIVERY.STATUS_AT.gt(now));
    }

    private static Condition in(Lane lane) {
        return DELIVERY.TENANT_ID.eq(lane.tenant().value()).and(DELIVERY.DESTINATION_ID.eq(lane.destination()));
    }

    private static DeliveryRecord columnsOf(Delivery.Progress progress) {
        var row = new DeliveryRecord();
        row.setStatus(Codes.of(progress.status()));
        row.setFinished(progress.status().isFinal());
        row.setAttempts(progress.attempts());
        row.setStatusAt(progress.at());
        row.setDetail(progress.detail());
        return row;
    }

    private static Delivery delivery(DeliveryRecord row) {
        return new Delivery(
                new Lane(new TenantId(row.getTenantId()), row.getDestinationId()),
                row.getId(),
                Stored.constant(Delivery.Content.class, row.getContent()),
                row.getAddressee(),
                row.getSubject(),
                row.getUrgency(),
                row.getCreatedAt(),
                new Delivery.Progress(
                        Stored.constant(Delivery.Status.class, row.getStatus()),
                        row.getAttempts(),
                        row.getStatusAt(),
                        row.getDetail()));
    }
}
