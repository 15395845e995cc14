package dev.setpoint.domain.account;

import dev.setpoint.domain.access.TenantId;
import java.util.List;
import java.util.Optional;

/** Keeps invitations and password resets. A digest is looked for across tenants, since it is what names its tenant. */
public interface LinkStore {
    /** Takes the place of any invitation of that name to that tenant. */
    void put(Invitation invitation);

    Optional<Invitation> findInvitation(String digest);

    /** Lists by user name. */
    List<Invitation> invitations(TenantId tenant);

    /** Returns false if there was no such invitation. */
    boolean removeInvitation(TenantId tenant, String username);

    /** Takes the place of any reset of that account. */
    void put(PasswordReset reset);

    Optional<PasswordReset> findReset(String digest);

    /** Removes the link with this digest. Of several callers at once, only one gets true. */
    boolean spend(String digest);
}
