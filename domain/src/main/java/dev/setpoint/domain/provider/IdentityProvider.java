package dev.setpoint.domain.provider;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.common.Secret;
import java.util.Optional;

/** The server that knows who people are. Each call throws an unavailable {@link Problem} if it gives no usable answer. */
public interface IdentityProvider {
    /** What the provider says of a person now, and the token with which to ask again. */
    record Grant(Actor actor, Secret refreshToken) {}

    /** Returns empty if the person is disabled or deleted, or their session at the provider is over. */
    Optional<Grant> renew(Secret refreshToken);

    /** Ends the person's session at the provider. */
    void end(Secret refreshToken);
}
