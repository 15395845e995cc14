package dev.setpoint.domain.access;

import java.util.Map;
import java.util.Optional;

/**
 * A signed-in user, an API token or the command line.
 *
 * @param name how the audit log names them
 * @param platform whether they run the installation, and so administer every tenant
 */
public record Actor(String name, boolean platform, Map<TenantId, Role> roles) {
    public Actor {
        roles = Map.copyOf(roles);
    }

    public static Actor platformAdmin(String name) {
        return new Actor(name, true, Map.of());
    }

    public Optional<Role> roleIn(TenantId tenant) {
        return platform ? Optional.of(Role.ADMIN) : Optional.ofNullable(roles.get(tenant));
    }

    public boolean may(Role needed, TenantId tenant) {
        return roleIn(tenant).filter(role -> role.includes(needed)).isPresent();
    }

    /** Whether this is a local account. Other names start with their source, as in "token:" or "keycloak:". */
    public boolean isLocalAccount() {
        return !name.contains(":");
    }
}
