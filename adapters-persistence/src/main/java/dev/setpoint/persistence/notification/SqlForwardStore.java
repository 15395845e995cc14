package dev.setpoint.persistence.notification;

import static dev.setpoint.persistence.schema.Tables.FORWARD_CHUNK;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.forward.ForwardStore;
import dev.setpoint.domain.forward.Forwarded;
import dev.setpoint.domain.notice.Lane;
import dev.setpoint.persistence.document.NotificationFormat;
import dev.setpoint.persistence.schema.tables.records.ForwardChunkRecord;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.impl.DSL;

@Singleton
final class SqlForwardStore implements ForwardStore {
    private final Sql sql;

    SqlForwardStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(Lane lane, List<Forwarded> readings, Instant now) {
        ForwardChunkRecord row = rowIn(lane);
        row.setAddedAt(now);
        row.setReadings(readings.size());
        row.setDocument(NotificationFormat.READINGS.encode(readings));
        sql.write().executeInsert(row);
    }

    @Override
    public List<Lane> ripe(int readings, Instant addedBy) {
        return sql.read()
                .select(FORWARD_CHUNK.TENANT_ID, FORWARD_CHUNK.DESTINATION_ID)
                .from(FORWARD_CHUNK)
                .groupBy(FORWARD_CHUNK.TENANT_ID, FORWARD_CHUNK.DESTINATION_ID)
                .having(DSL.sum(FORWARD_CHUNK.READINGS)
                        .ge(BigDecimal.valueOf(readings))
                        .or(DSL.min(FORWARD_CHUNK.ADDED_AT).le(addedBy)))
                .fetch(row -> new Lane(new TenantId(row.value1()), row.value2()));
    }

    @Override
    public List<Forwarded> take(Lane lane, int readings) {
        Condition inLane = FORWARD_CHUNK
                .TENANT_ID
                .eq(lane.tenant().value())
                .and(FORWARD_CHUNK.DESTINATION_ID.eq(lane.destination()));
        List<Long> chosen = new ArrayList<>();
        int count = 0;
        for (var chunk : sql.read()
                .select(FORWARD_CHUNK.SEQ, FORWARD_CHUNK.READINGS)
                .from(FORWARD_CHUNK)
                .where(inLane)
                .orderBy(FORWARD_CHUNK.SEQ)
                .limit(readings)
                .fetch()) {
            count += chunk.value2();
            if (count > readings && !chosen.isEmpty()) {
                break;
            }
            chosen.add(chunk.value1());
        }
        Condition taken = inLane.and(FORWARD_CHUNK.SEQ.in(chosen));
        List<String> documents = sql.read()
                .select(FORWARD_CHUNK.DOCUMENT)
                .from(FORWARD_CHUNK)
                .where(taken)
                .orderBy(FORWARD_CHUNK.SEQ)
                .fetch(FORWARD_CHUNK.DOCUMENT);
        sql.write().deleteFrom(FORWARD_CHUNK).where(taken).execute();
        return documents.stream()
                .flatMap(document -> NotificationFormat.READINGS.decode(document).stream())
                .toList();
    }

    private static ForwardChunkRecord rowIn(Lane lane) {
        var row = new ForwardChunkRecord();
        row.setTenantId(lane.tenant().value());
        row.setDestinationId(lane.destination());
        return row;
    }
}
