package dev.setpoint.messaging.body;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.escalation.Notice;
import dev.setpoint.domain.reading.Reading;
import java.util.Objects;

/** A notice for programs. Its values are in °C and UTC, as in the API; only its sentences follow the tenant. */
final class PlainBody {
    private PlainBody() {}

    static ObjectNode of(Notice notice) {
        ObjectNode body = JsonNodeFactory.instance
                .objectNode()
                .put("type", notice.entries().isEmpty() ? "test" : "alarms")
                .put("tenant", notice.tenant().id().value())
                .put("at", notice.at().toString())
                .put("title", notice.subject())
                .put("url", notice.link().toString());
        ArrayNode alarms = body.putArray("alarms");
        notice.entries().forEach(entry -> describe(entry, alarms.addObject()));
        return body;
    }

    private static void describe(Notice.Entry entry, ObjectNode json) {
        AlarmStore.Listed listed = entry.item().listed();
        Alarm alarm = listed.alarm();
        Topic topic = alarm.topic();
        json.put("event", Codes.of(entry.item().reason()))
                .put("id", alarm.id().toString())
                .put("kind", Codes.of(topic.kind()))
                .put("severity", Codes.of(topic.severity()))
                .put("state", Codes.of(alarm.state()))
                .put("device", Objects.toString(listed.device(), null))
                .put("connection", Objects.toString(topic.connection(), null))
                .put("name", listed.name())
                .put("policy", Objects.toString(topic.policy(), null))
                .put("policyName", topic.policyName())
                .put("slot", Reading.slotOf(topic.channel()).orElse(null))
                .put("metric", topic.metric() == null ? null : topic.metric().field())
                .put("limit", alarm.side() == null ? null : Codes.of(alarm.side()))
                .put("peak", alarm.peak())
                .put("startedAt", alarm.startedAt().toString())
                .put("raisedAt", alarm.raisedAt().toString())
                .put("clearedAt", Objects.toString(alarm.clearedAt(), null))
                .put("summary", entry.summary())
                .put("url", entry.link().toString());
        Alarm.Acknowledgement seen = alarm.acknowledgement();
        if (seen == null) {
            json.putNull("acknowledgement");
        } else {
            json.putObject("acknowledgement")
                    .put("by", seen.by())
                    .put("at", seen.at().toString())
                    .put("comment", seen.comment());
        }
    }
}
