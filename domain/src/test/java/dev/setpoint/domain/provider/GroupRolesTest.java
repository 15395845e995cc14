package dev.setpoint.domain.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GroupRolesTest {
    @Test
    void theHighestRoleInEachTenantCounts() {
        assertThat(GroupRoles.of(List.of("/acme/viewer", "/acme/admin", "/acme/operator", "/globex/viewer")))
                .isEqualTo(Map.of(new TenantId("acme"), Role.ADMIN, new TenantId("globex"), Role.VIEWER));
    }

    @Test
    void groupsThatOnlyLookLikeOursGiveNothing() {
        assertThat(GroupRoles.of(List.of(
                        "admin",
                        "/acme",
                        "acme/admin",
                        "/Acme/admin",
                        "/acme/Admin",
                        "/staff/acme/admin",
                        "/acme/admin/former",
                        "/acme/owner",
                        "//admin")))
                .isEmpty();
    }
}
