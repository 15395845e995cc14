package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.http.Ids;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Described;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.schedule.Outlook;
import dev.setpoint.domain.schedule.Routine;
import dev.setpoint.domain.schedule.Schedule;
import dev.setpoint.domain.schedule.Schedules;
import dev.setpoint.domain.timing.Recurrence;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Api
@Controller(Api.TENANT)
final class ScheduleController {
    private final Schedules schedules;
    private final Outlook outlook;

    ScheduleController(UseCases useCases) {
        this.schedules = useCases.schedules();
        this.outlook = useCases.outlook();
    }

    record ScheduleJson(
            UUID id,
            String name,
            String state,
            String note,
            SelectorJson selector,
            Map<String, Object> settings,
            @Nullable ActionJson action,
            List<String> days,
            String at,
            @Nullable Long lastsSeconds,
            List<WeeklyJson> windows,
            @Nullable Instant endsAt,
            String createdBy,
            @Nullable Instant nextRunAt,
            @Nullable UUID lastRollout,
            @Nullable Instant rollbackAt) {
        static ScheduleJson of(Schedules.Summary summary) {
            Schedule schedule = summary.schedule();
            Routine routine = schedule.routine();
            return new ScheduleJson(
                    schedule.id(),
                    routine.name(),
                    Codes.of(schedule.state()),
                    schedule.note(),
                    SelectorJson.of(routine.selector()),
                    SettingsJson.write(routine.change().settings()),
                    ActionJson.of(routine.change().action()),
                    WeeklyJson.write(routine.recurrence().days()),
                    routine.recurrence().at().toString(),
                    routine.lasts() == null ? null : routine.lasts().toSeconds(),
                    WeeklyJson.of(routine.windows()),
                    routine.endsAt(),
                    schedule.createdBy(),
                    schedule.nextRunAt(),
                    schedule.lastRun(),
                    schedule.undoAt());
        }
    }

    record UpcomingJson(
            @Nullable Instant time,
            String kind,
            String name,
            @Nullable UUID rollout,
            @Nullable UUID schedule) {}

    record NewSchedule(
            @Nullable String name,
            Selections.StandingSelector selector,
            @JsonUnwrapped RolloutInput.SettingsOrAction change,
            @About("Such as monday or mon") List<String> days,
            @About("Such as 18:00") String at,

            @About("Each run is rolled back after this") @Nullable
            Integer lastsSeconds,

            @Nullable List<WeeklyJson.Hours> windows,
            @Nullable Instant endsAt,
            @Nullable String confirm) {}

    @Described(value = "Schedule a recurring rollout", body = NewSchedule.class, status = 201)
    @Post("/schedules")
    HttpResponse<ScheduleJson> create(Call call) {
        TenantId tenant = call.tenant();
        call.refuseOtherQueries();
        JsonInput body = call.body();
        Routine routine = new Routine(
                body.optionalText("name").orElse(""),
                SelectorJson.read(body.required("selector")),
                RolloutInput.settingsOrAction(body),
                new Recurrence(WeeklyJson.days(body.required("days")), WeeklyJson.timeOfDay(body.required("at"))),
                body.optionalSeconds("lastsSeconds").orElse(null),
                WeeklyJson.windows(body),
                body.optionalTime("endsAt").orElse(null));
        return HttpResponse.created(ScheduleJson.of(schedules.create(
                call.actor(), tenant, routine, body.optionalText("confirm").orElse(""))));
    }

    @Described("List the schedules")
    @Get("/schedules")
    Listing<ScheduleJson> list(Call call) {
        return call.page(schedules.list(call.actor(), call.tenant()), ScheduleJson::of);
    }

    @Described("Show a schedule")
    @Get("/schedules/{id}")
    ScheduleJson get(Call call, String id) {
        return ScheduleJson.of(schedules.get(call.actor(), call.tenant(), schedule(id)));
    }

    @Described("Approve another person's schedule")
    @Post("/schedules/{id}/approve")
    ScheduleJson approve(Call call, String id) {
        return ScheduleJson.of(schedules.approve(call.actor(), call.tenant(), schedule(id)));
    }

    @Described("Pause a schedule")
    @Post("/schedules/{id}/pause")
    ScheduleJson pause(Call call, String id) {
        return ScheduleJson.of(schedules.pause(call.actor(), call.tenant(), schedule(id)));
    }

    @Described("Resume a schedule")
    @Post("/schedules/{id}/resume")
    ScheduleJson resume(Call call, String id) {
        return ScheduleJson.of(schedules.resume(call.actor(), call.tenant(), schedule(id)));
    }

    @Described(value = "Delete a schedule", status = 204)
    @Delete("/schedules/{id}")
    HttpStatus delete(Call call, String id) {
        schedules.delete(call.actor(), call.tenant(), schedule(id));
        return HttpStatus.NO_CONTENT;
    }

    @Described("List what is planned, soonest first")
    @Get("/upcoming")
    Listing<UpcomingJson> upcoming(Call call) {
        return call.page(
                outlook.upcoming(call.actor(), call.tenant()),
                item -> new UpcomingJson(
                        item.at(), Codes.of(item.kind()), item.name(), item.rollout(), item.schedule()));
    }

    private static UUID schedule(String id) {
        return Ids.inAddress("schedule", id);
    }
}
