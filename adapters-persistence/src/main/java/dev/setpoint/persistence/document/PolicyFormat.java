package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.DURATION;
import static dev.setpoint.persistence.document.Codec.ID;
import static dev.setpoint.persistence.document.Codec.INT;
import static dev.setpoint.persistence.document.Codec.TEXT;
import static dev.setpoint.persistence.document.Codec.TIME;

import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.Rule;

/** The stored form of an alarm policy. */
public final class PolicyFormat {
    private static final Codec<Topic.Kind> KIND = Codec.constant(Topic.Kind.class);
    private static final Codec<Severity> SEVERITY = Codec.constant(Severity.class);

    private static final Codec<Rule> RULE = Codec.object(
            (rule, out) -> out.put("name", TEXT, rule.name())
                    .put("selector", IntentFormat.SELECTOR, rule.selector())
                    .put("kind", KIND, rule.kind())
                    .put("limits", IntentFormat.LIMITS, rule.limits())
                    .put("delay", DURATION, rule.delay())
                    .put("repeat", DURATION, rule.repeat())
                    .put("severity", SEVERITY, rule.severity())
                    .putAll("hours", TimingFormat.SPAN, rule.activeHours())
                    .flag("program", rule.programDevices())
                    .flag("enabled", rule.enabled()),
            in -> new Rule(
                    in.get("name", TEXT),
                    in.get("selector", IntentFormat.SELECTOR),
                    in.get("kind", KIND),
                    in.find("limits", IntentFormat.LIMITS),
                    in.get("delay", DURATION),
                    in.find("repeat", DURATION),
                    in.get("severity", SEVERITY),
                    in.all("hours", TimingFormat.SPAN),
                    in.flag("program"),
                    in.flag("enabled")));

    public static final Codec<Policy> DOCUMENT = Codec.document(
            1,
            (policy, out) -> out.put("id", ID, policy.id())
                    .put("number", INT, policy.number())
                    .put("revision", INT, policy.revision())
                    .put("rule", RULE, policy.rule())
                    .put("from", TIME, policy.judgesFrom()),
            in -> new Policy(
                    in.get("id", ID),
                    in.get("number", INT),
                    in.get("revision", INT),
                    in.get("rule", RULE),
                    in.get("from", TIME)));

    private PolicyFormat() {}
}
