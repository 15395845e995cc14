package dev.setpoint.domain.policy;

import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.rollout.Intent;
import dev.setpoint.domain.vigil.Post;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * A tenant's alarm policy.
 *
 * @param number its place in the order in which the tenant's policies were created
 * @param revision 0 for a built-in one that nobody has changed
 * @param judgesFrom readings from before this were under other limits, and late ones from then are not judged
 */
public record Policy(UUID id, int number, int revision, Rule rule, Instant judgesFrom) {
    private static final int PER_SEVERITY = 1_000_000;

    public boolean isBuiltIn() {
        return rule.kind() != Topic.Kind.RANGE;
    }

    /** Decides who has a device's one alarm mode: the more severe policy, and of equals the older. */
    public int priority() {
        int rank =
                switch (rule.severity()) {
                    case INFO -> 1;
                    case WARNING -> 2;
                    case CRITICAL -> 3;
                };
        return rank * PER_SEVERITY - number;
    }

    public Topic topic(DeviceKey device, Post post) {
        return new Topic(rule.kind(), device, null, post.channel(), post.metric(), id, rule.name(), rule.severity());
    }

    Optional<Intent> intent() {
        return rule.wakeup()
                .map(wakeup -> new Intent(
                        rule.name(),
                        new Desired.Origin(id, revision, new DriftHandling(true, null)),
                        Desired.Layer.ALARM_POLICY,
                        priority(),
                        rule.selector(),
                        Map.of(),
                        wakeup));
    }
}
