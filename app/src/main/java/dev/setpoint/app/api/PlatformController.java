package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.PlatformEntry;
import dev.setpoint.domain.platform.Administration;
import dev.setpoint.domain.platform.Oversight;
import dev.setpoint.domain.table.Archive;
import dev.setpoint.domain.tenant.Quotas;
import dev.setpoint.domain.tenant.Retention;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;

/** What platform admins do to tenants. */
@Api
@Controller(Api.ROOT)
final class PlatformController {
    private final UseCases useCases;
    private final Administration administration;
    private final Downloads downloads;

    PlatformController(UseCases useCases, Downloads downloads) {
        this.useCases = useCases;
        this.administration = useCases.administration();
        this.downloads = downloads;
    }

    record HealthJson(
            TenantJson tenant,
            long devices,
            long inSync,
            long drifted,
            long silent,
            long openAlarms,
            long failedDeliveries,
            @Nullable Instant lastEventAt,
            List<String> troubles) {
        static HealthJson of(Oversight.Health health) {
            return new HealthJson(
                    TenantJson.of(health.tenant()),
                    health.devices(),
                    health.inSync(),
                    health.drifted(),
                    health.silent(),
                    health.openAlarms(),
                    health.failedDeliveries(),
                    health.lastEventAt(),
                    health.troubles());
        }
    }

    record PlatformEntryJson(Instant time, String actor, String action, String subject, String before, String after) {
        static PlatformEntryJson of(PlatformEntry entry) {
            return new PlatformEntryJson(
                    entry.at(), entry.actor(), entry.action(), entry.subject(), entry.before(), entry.after());
        }
    }

    record QuotaChanges(@JsonUnwrapped TenantJson.QuotasJson quotas) {}

    record Confirmation(@About("The tenant's id") String confirm) {}

    @Described("List every tenant's health")
    @Get("/platform/tenants")
    Listing<HealthJson> health(Call call) {
        return call.page(window -> useCases.oversight().list(call.actor(), window), HealthJson::of);
    }

    @Described("List what platform admins did")
    @Get("/platform/audit")
    Listing<PlatformEntryJson> audit(Call call) {
        return call.page(window -> useCases.audit().listForPlatform(call.actor(), window), PlatformEntryJson::of);
    }

    @Described("Suspend a tenant")
    @Post("/tenants/{tenant}/suspend")
    TenantJson suspend(Call call) {
        return TenantJson.of(administration.suspend(call.actor(), call.tenant()));
    }

    @Described("Resume a tenant")
    @Post("/tenants/{tenant}/resume")
    TenantJson resume(Call call) {
        return TenantJson.of(administration.resume(call.actor(), call.tenant()));
    }

    /** A member that is left out stays as it is, and null lifts its limit. */
    @Described(value = "Change a tenant's quotas; null lifts one", body = QuotaChanges.class, tagged = true)
    @Patch("/tenants/{tenant}/quotas")
    HttpResponse<TenantJson> limit(Call call) {
        TenantId tenant = call.tenant();
        JsonInput body = call.body();
        return TenantJson.tagged(administration.limit(
                call.actor(),
                tenant,
                Editions.ifUnchanged(
                        call,
                        old -> new Quotas(
                                changed(body, "devices", old.devices()),
                                changed(body, "eventsPerMinute", old.eventsPerMinute()),
                                changed(body, old.retention())))));
    }

    @Described(value = "Download all of a tenant's data", gives = Archive.MEDIA_TYPE)
    @Get("/tenants/{tenant}/export")
    HttpResponse<Publisher<byte[]>> export(Call call) {
        return downloads.of(useCases.tenantExport().of(useCases, call.actor(), call.tenant()));
    }

    @Described(value = "Delete a tenant for good", query = Confirmation.class, status = 202)
    @Delete("/tenants/{tenant}")
    HttpStatus delete(Call call) {
        TenantId tenant = call.tenant();
        call.refuseOtherQueries();
        administration.delete(call.actor(), tenant, call.query("confirm").orElse(""));
        return HttpStatus.ACCEPTED;
    }

    private static Retention changed(JsonInput body, Retention old) {
        return new Retention(
                changed(body, "retentionDays", old.readingDays()),
                changed(body, "frameRetentionDays", old.frameDays()),
                changed(body, "commandRetentionDays", old.commandDays()),
                changed(body, "summaryRetentionDays", old.summaryDays()));
    }

    private static @Nullable Integer changed(JsonInput body, String name, @Nullable Integer old) {
        return body.has(name) ? body.optionalInteger(name).orElse(null) : old;
    }
}
