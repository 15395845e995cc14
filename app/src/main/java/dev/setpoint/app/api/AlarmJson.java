package dev.setpoint.app.api;

import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.reading.Reading;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An alarm of a device, or of a connection.
 *
 * @param policy null for a device's own alarm
 * @param hindsight null unless readings that came late had a part in it
 */
record AlarmJson(
        UUID id,
        @Nullable String device,
        @Nullable UUID connection,
        String name,
        String kind,
        String headline,
        @Nullable UUID policy,
        @Nullable String policyName,
        @CodeOf(Severity.class) String severity,
        @Nullable Integer slot,
        @Nullable String metric,
        @Nullable String limit,
        @Nullable BigDecimal peak,
        @CodeOf(Alarm.State.class) String state,
        Instant startedAt,
        Instant raisedAt,
        @Nullable Instant clearedAt,
        long durationSeconds,
        @Nullable String hindsight,
        String note,
        @Nullable Acknowledgement acknowledgement) {

    record Acknowledgement(String by, Instant at, String comment) {}

    static AlarmJson of(AlarmStore.Listed listed, Instant now) {
        Alarm alarm = listed.alarm();
        Topic topic = alarm.topic();
        Alarm.Acknowledgement seen = alarm.acknowledgement();
        return new AlarmJson(
                alarm.id(),
                listed.device() == null ? null : listed.device().value(),
                topic.connection(),
                listed.name(),
                Codes.of(topic.kind()),
                alarm.headline(),
                topic.policy(),
                topic.policy() == null ? null : topic.policyName(),
                Codes.of(topic.severity()),
                Reading.slotOf(topic.channel()).orElse(null),
                topic.metric() == null ? null : topic.metric().field(),
                alarm.side() == null ? null : Codes.of(alarm.side()),
                alarm.peak(),
                Codes.of(alarm.state()),
                alarm.startedAt(),
                alarm.raisedAt(),
                alarm.clearedAt(),
                alarm.duration(now).toSeconds(),
                alarm.hindsight() == Alarm.Hindsight.NONE ? null : Codes.of(alarm.hindsight()),
                alarm.note(),
                seen == null ? null : new Acknowledgement(seen.by(), seen.at(), seen.comment()));
    }
}
