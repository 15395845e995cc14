package dev.setpoint.persistence.notification;

import static dev.setpoint.persistence.schema.Tables.MENTION;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.escalation.MentionStore;
import dev.setpoint.domain.escalation.Reason;
import dev.setpoint.domain.notice.Lane;
import dev.setpoint.persistence.schema.tables.records.MentionRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Stored;
import dev.setpoint.persistence.tenant.ActiveTenants;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jooq.Condition;

@Singleton
final class SqlMentionStore implements MentionStore {
    private final Sql sql;

    SqlMentionStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(TenantId tenant, List<MentionStore.Mention> mentions, Instant now) {
        List<MentionRecord> rows = new ArrayList<>();
        for (MentionStore.Mention mention : mentions) {
            MentionRecord row = about(new Lane(tenant, mention.destination()), mention.alarm());
            row.setReason(Codes.of(mention.reason()));
            row.setSeverity(Codes.of(mention.severity()));
            row.setUrgency(mention.urgency());
            row.setAddedAt(now);
            row.setDueAt(now);
            rows.add(row);
        }
        Batch.of(sql, rows).insertAbsent();
    }

    @Override
    public List<Lane> lanesWithWork(Instant now) {
        return sql.read()
                .selectDistinct(MENTION.TENANT_ID, MENTION.DESTINATION_ID)
                .from(MENTION)
                .where(MENTION.DUE_AT.le(now), ActiveTenants.include(MENTION.TENANT_ID))
                .fetch(row -> new Lane(new TenantId(row.value1()), row.value2()));
    }

    @Override
    public List<MentionStore.Mention> waiting(Lane lane, Collection<Severity> severities, int limit) {
        return sql.read()
                .selectFrom(MENTION)
                .where(in(lane), among(severities))
                .orderBy(MENTION.URGENCY.desc(), MENTION.ADDED_AT, MENTION.ALARM_ID)
                .limit(limit)
                .fetch(row -> new MentionStore.Mention(
                        row.getDestinationId(),
                        row.getAlarmId(),
                        Stored.constant(Reason.class, row.getReason()),
                        Stored.constant(Severity.class, row.getSeverity())));
    }

    @Override
    public void remove(Lane lane, Collection<UUID> alarms) {
        Batch.of(sql, alarms.stream().map(alarm -> about(lane, alarm)).toList()).deleteMatching();
    }

    @Override
    public void removeAll(Lane lane) {
        sql.write().deleteFrom(MENTION).where(in(lane)).execute();
    }

    @Override
    public void schedule(Lane lane, Collection<Severity> severities, Instant at) {
        sql.write()
                .update(MENTION)
                .set(MENTION.DUE_AT, at)
                .where(in(lane), among(severities), MENTION.DUE_AT.ne(at))
                .execute();
    }

    private static MentionRecord about(Lane lane, UUID alarm) {
        var row = new MentionRecord();
        row.setTenantId(lane.tenant().value());
        row.setDestinationId(lane.destination());
        row.setAlarmId(alarm);
        return row;
    }

    private static Condition in(Lane lane) {
        return MENTION.TENANT_ID.eq(lane.tenant().value()).and(MENTION.DESTINATION_ID.eq(lane.destination()));
    }

    private static Condition among(Collection<Severity> severities) {
        return MENTION.SEVERITY.in(severities.stream().map(Codes::of).toList());
    }
}
