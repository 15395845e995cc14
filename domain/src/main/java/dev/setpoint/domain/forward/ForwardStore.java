package dev.setpoint.domain.forward;

import dev.setpoint.domain.notice.Lane;
import java.time.Instant;
import java.util.List;

/** Keeps readings for the short while in which they gather into batches. */
public interface ForwardStore {
    /** Needs no lock, and takes a destination that has just been removed, so ingest neither waits nor fails. */
    void add(Lane lane, List<Forwarded> readings, Instant now);

    /** Lists, across tenants, the lanes that have gathered so many, or any from before a time. */
    List<Lane> ripe(int readings, Instant addedBy);

    /** Removes the oldest, about so many, and returns them. The caller holds the tenant's lock. */
    List<Forwarded> take(Lane lane, int readings);
}
