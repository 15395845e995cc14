package dev.setpoint.domain.escalation;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.notice.Lane;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** Keeps what destinations are yet to hear, until it goes into a message. Writers hold the tenant's lock. */
public interface MentionStore {
    /** One thing to say of one alarm. */
    record Mention(UUID destination, UUID alarm, Reason reason, Severity severity) {
        public int urgency() {
            return reason.urgency(severity);
        }
    }

    /** Adds them as due. One that waits already is left out. */
    void add(TenantId tenant, List<Mention> mentions, Instant now);

    /** Lists, across tenants, the lanes with a mention that is due. */
    List<Lane> lanesWithWork(Instant now);

    /** Lists a destination's of these severities, due or not: the most urgent first, and then the oldest. */
    List<Mention> waiting(Lane lane, Collection<Severity> severities, int limit);

    /** Removes all that a destination is yet to hear of these alarms. */
    void remove(Lane lane, Collection<UUID> alarms);

    void removeAll(Lane lane);

    /** Sets when a destination's mentions of these severities are next looked at. */
    void schedule(Lane lane, Collection<Severity> severities, Instant at);
}
