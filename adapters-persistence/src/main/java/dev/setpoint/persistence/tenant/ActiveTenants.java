package dev.setpoint.persistence.tenant;

import static dev.setpoint.persistence.schema.Tables.TENANT;

import dev.setpoint.domain.access.TenantStatus;
import dev.setpoint.domain.common.Codes;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/** Keeps the workers' searches for due rows away from tenants that are not being served. */
public final class ActiveTenants {
    private ActiveTenants() {}

    public static Condition include(Field<String> tenantId) {
        return tenantId.notIn(
                DSL.select(TENANT.ID).from(TENANT).where(TENANT.STATUS.ne(DSL.inline(Codes.of(TenantStatus.ACTIVE)))));
    }
}
