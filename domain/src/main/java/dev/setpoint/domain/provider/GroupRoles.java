package dev.setpoint.domain.provider;

import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads roles from the paths of groups, such as {@code /acme/operator}. */
public final class GroupRoles {
    private static final Pattern PATH = Pattern.compile("/([^/]+)/(viewer|operator|admin)");

    private GroupRoles() {}

    /** The highest role in a tenant counts. Other groups are not ours, however much they look like it. */
    public static Map<TenantId, Role> of(List<String> groups) {
        Map<TenantId, Role> roles = new HashMap<>();
        for (String group : groups) {
            Matcher path = PATH.matcher(group);
            if (path.matches()) {
                Role role = Codes.parse(Role.class, "groups", path.group(2));
                TenantId.tryParse(path.group(1))
                        .ifPresent(
                                tenant -> roles.merge(tenant, role, (one, other) -> one.includes(other) ? one : other));
            }
        }
        return roles;
    }
}
