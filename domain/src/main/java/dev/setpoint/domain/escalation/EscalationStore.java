package dev.setpoint.domain.escalation;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.AlarmBook;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Keeps what has happened to alarms until it is taken up, and their escalations. The taker holds the tenant's lock. */
public interface EscalationStore {
    /** Something that happened to an alarm. */
    record News(UUID alarm, AlarmBook.Event event) {}

    /** Needs no lock, so raising an alarm waits for nobody. */
    void addNews(TenantId tenant, News news);

    /** Removes the oldest news, and returns it. */
    List<News> takeNews(TenantId tenant, int limit);

    /** Lists the tenants with news, or with an escalation that is due. */
    List<TenantId> tenantsWithWork(Instant now);

    /** Adds the escalation, or replaces its alarm's. */
    void save(TenantId tenant, Escalation escalation);

    Optional<Escalation> find(TenantId tenant, UUID alarm);

    void remove(TenantId tenant, UUID alarm);

    List<Escalation> due(TenantId tenant, Instant now, int limit);

    /** Makes all of a tenant's due, as after a change of its routes. */
    void wake(TenantId tenant, Instant now);
}
