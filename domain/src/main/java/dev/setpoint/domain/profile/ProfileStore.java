package dev.setpoint.domain.profile;

import dev.setpoint.domain.access.TenantId;
import java.util.List;
import java.util.UUID;

/** Keeps the revisions of profiles. Writers hold the tenant's lock. */
public interface ProfileStore {
    void add(TenantId tenant, Revision revision);

    /** Lists the newest revision of each profile, in no order. */
    List<Revision> newest(TenantId tenant);

    /** Lists the newest first; none if there is no such profile. */
    List<Revision> revisions(TenantId tenant, UUID profile);

    void remove(TenantId tenant, UUID profile);
}
