package dev.setpoint.app.api;

import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.domain.access.TenantStatus;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.tenant.Quotas;
import dev.setpoint.domain.tenant.Retention;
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
            @Nullable Integer retentionDays,

            @About("By default as long as readings") @Nullable
            Integer frameRetentionDays,

            @About("By default as long as readings") @Nullable
            Integer commandRetentionDays,

            @Nullable Integer summaryRetentionDays) {}

    static TenantJson of(Tenant tenant) {
        Quotas quotas = tenant.quotas();
        Retention retention = quotas.retention();
        return new TenantJson(
                tenant.id().value(),
                tenant.name(),
                tenant.timeZone().getId(),
                Codes.of(tenant.status()),
                new QuotasJson(
                        quotas.devices(),
                        quotas.eventsPerMinute(),
                        retention.readingDays(),
                        retention.frameDays(),
                        retention.commandDays(),
                        retention.summaryDays()));
    }

    /** Its quotas are all of a tenant that can be edited. */
    static HttpResponse<TenantJson> tagged(Tenant tenant) {
        return Editions.tagged(of(tenant), tenant.quotas());
    }
}
