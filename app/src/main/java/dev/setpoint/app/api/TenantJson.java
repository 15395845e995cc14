package dev.setpoint.app.api;

import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.domain.access.TenantStatus;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.tenant.Quotas;
import dev.setpoint.domain.tenant.Tenant;
import io.micronaut.http.HttpResponse;
import org.jspecify.annotations.Nullable;

record TenantJson(
        String id,
        String name,
        String timeZone,
        @CodeOf(TenantStatus.class) String status,
        QuotasJson quotas) {
    record QuotasJson(
            @Nullable Integer devices,
            @Nullable Integer eventsPerMinute,
            @Nullable Integer retentionDays) {}

    static TenantJson of(Tenant tenant) {
        Quotas quotas = tenant.quotas();
        return new TenantJson(
                tenant.id().value(),
                tenant.name(),
                tenant.timeZone().getId(),
                Codes.of(tenant.status()),
                new QuotasJson(quotas.devices(), quotas.eventsPerMinute(), quotas.retentionDays()));
    }

    /** Its quotas are all of a tenant that can be edited. */
    static HttpResponse<TenantJson> tagged(Tenant tenant) {
        return Editions.tagged(of(tenant), tenant.quotas());
    }
}
