package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.bulk.Job;
import dev.setpoint.domain.bulk.Jobs;
import dev.setpoint.domain.bulk.Operation;
import dev.setpoint.domain.common.Codes;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Bulk operations on devices, which run in the background. */
@Api
@Controller(Api.TENANT + "/jobs")
final class JobController {
    private final Jobs jobs;
    private final Selectors selectors;

    JobController(UseCases useCases, Selectors selectors) {
        this.jobs = useCases.jobs();
        this.selectors = selectors;
    }

    record JobJson(
            UUID id,
            String operation,
            String name,
            String state,
            String createdBy,
            Instant createdAt,
            @Nullable Instant finishedAt,
            long devices,
            Map<String, Long> results) {
        static JobJson of(Jobs.Progress progress) {
            Job job = progress.job();
            return new JobJson(
                    job.id(),
                    Codes.of(OperationKind.of(job.operation())),
                    job.operation().inWords(),
                    job.finishedAt() == null ? "running" : "completed",
                    job.createdBy(),
                    job.createdAt(),
                    job.finishedAt(),
                    progress.devices(),
                    Codes.keys(progress.byResult()));
        }
    }

    record ItemJson(String id, String name, String result, String reason) {}

    @Post
    HttpResponse<JobJson> start(Call call) {
        TenantId tenant = call.tenant();
        call.onlyQueries();
        JsonInput body = call.json();
        Operation operation =
                body.required("operation").code(OperationKind.class).read(body);
        Jobs.Progress started = jobs.start(
                call.actor(),
                tenant,
                selectors.fromSelector(call, body),
                operation,
                body.optionalText("confirm").orElse(""));
        return HttpResponse.<JobJson>accepted().body(JobJson.of(started));
    }

    @Get
    Listing<JobJson> list(Call call) {
        return call.page(window -> jobs.list(call.actor(), call.tenant(), window), JobJson::of);
    }

    @Get("/{id}")
    JobJson get(Call call, String id) {
        return JobJson.of(jobs.get(call.actor(), call.tenant(), Ids.inAddress("job", id)));
    }

    @Get("/{id}/devices")
    Listing<ItemJson> items(Call call, String id) {
        TenantId tenant = call.tenant();
        Job.Result result = call.query("result")
                .map(code -> Codes.parse(Job.Result.class, "result", code))
                .orElse(null);
        return call.page(
                window -> jobs.items(call.actor(), tenant, Ids.inAddress("job", id), result, window),
                item -> new ItemJson(item.device().value(), item.name(), Codes.of(item.result()), item.reason()));
    }
}
