package dev.setpoint.app.api;

import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.app.openapi.OneOf;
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
            @CodeOf(OperationKind.class) String operation,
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

    record ItemJson(
            String id,
            String name,
            @CodeOf(Job.Result.class) String result,
            String reason) {}

    record NewJob(
            Selections.DeviceSelector selector,
            OperationKind operation,

            @About("For tag a map, and for untag a list of keys") @Nullable @OneOf({Map.class, String[].class})
            Object tags,

            @About("For declare_firmware") @Nullable String firmware,
            @About("For transfer") @Nullable String tenant,
            @About("For move and transfer") @Nullable UUID connection,

            @About("For delete, with the number that match: delete 12") @Nullable
            String confirm) {}

    record ItemQuery(Job.@Nullable Result result) {}

    @Described(value = "Start a bulk job", body = NewJob.class, status = 202)
    @Post
    HttpResponse<JobJson> start(Call call) {
        TenantId tenant = call.tenant();
        call.refuseOtherQueries();
        JsonInput body = call.body();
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

    @Described("List jobs, newest first")
    @Get
    Listing<JobJson> list(Call call) {
        return call.page(window -> jobs.list(call.actor(), call.tenant(), window), JobJson::of);
    }

    @Described("Show a job")
    @Get("/{id}")
    JobJson get(Call call, String id) {
        return JobJson.of(jobs.get(call.actor(), call.tenant(), Ids.inAddress("job", id)));
    }

    @Described(value = "List what a job did to each device", query = ItemQuery.class)
    @Get("/{id}/devices")
    Listing<ItemJson> items(Call call, String id) {
        TenantId tenant = call.tenant();
        Job.Result result = call.code("result", Job.Result.class).orElse(null);
        return call.page(
                window -> jobs.items(call.actor(), tenant, Ids.inAddress("job", id), result, window),
                item -> new ItemJson(item.device().value(), item.name(), Codes.of(item.result()), item.reason()));
    }
}
