package dev.setpoint.domain.account;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import java.util.Map;
import java.util.TreeSet;

/**
 * A person who signs in with a password. Accounts belong to the installation, since one can serve several tenants.
 *
 * @param username in lower case, at most {@link Text#MAX_NAME} characters
 */
public record Account(String username, String passwordHash, boolean platform, Map<TenantId, Role> roles) {
    public Account {
        roles = Map.copyOf(roles);
    }

    public Actor actor() {
        return new Actor(username, platform, roles);
    }

    /** Returns a digest that changes with the password, and with what the account can reach. */
    String standing() {
        return new Secret(passwordHash + " " + platform + " " + new TreeSet<>(roles.keySet())).digest();
    }

    @Override
    public String toString() {
        return "Account[" + username + "]";
    }
}
