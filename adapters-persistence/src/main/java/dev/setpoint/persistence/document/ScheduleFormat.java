package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.DURATION;
import static dev.setpoint.persistence.document.Codec.ID;
import static dev.setpoint.persistence.document.Codec.TEXT;
import static dev.setpoint.persistence.document.Codec.TIME;

import dev.setpoint.domain.schedule.Routine;
import dev.setpoint.domain.schedule.Schedule;

/** The stored form of a schedule. */
public final class ScheduleFormat {
    private static final Codec<Schedule.State> STATE = Codec.constant(Schedule.State.class);

    private static final Codec<Routine> ROUTINE = Codec.object(
            (routine, out) -> out.put("name", TEXT, routine.name())
                    .put("selector", IntentFormat.SELECTOR, routine.selector())
                    .put("change", IntentFormat.CHANGE, routine.change())
                    .put("recurrence", TimingFormat.RECURRENCE, routine.recurrence())
                    .put("lasts", DURATION, routine.lasts())
                    .putAll("windows", TimingFormat.SPAN, routine.windows())
                    .put("ends", TIME, routine.endsAt()),
            in -> new Routine(
                    in.get("name", TEXT),
                    in.get("selector", IntentFormat.SELECTOR),
                    in.get("change", IntentFormat.CHANGE),
                    in.get("recurrence", TimingFormat.RECURRENCE),
                    in.find("lasts", DURATION),
                    in.all("windows", TimingFormat.SPAN),
                    in.find("ends", TIME)));

    public static final Codec<Schedule> DOCUMENT = Codec.document(
            1,
            (schedule, out) -> out.put("tenant", ValueFormat.TENANT, schedule.tenant())
                    .put("id", ID, schedule.id())
                    .put("routine", ROUTINE, schedule.routine())
                    .put("by", TEXT, schedule.createdBy())
                    .put("state", STATE, schedule.state())
                    .put("next", TIME, schedule.nextRunAt())
                    .put("last", ID, schedule.lastRun())
                    .put("undo", TIME, schedule.undoAt())
                    .put("note", TEXT, schedule.note()),
            in -> new Schedule(
                    in.get("tenant", ValueFormat.TENANT),
                    in.get("id", ID),
                    in.get("routine", ROUTINE),
                    in.get("by", TEXT),
                    in.get("state", STATE),
                    in.find("next", TIME),
                    in.find("last", ID),
                    in.find("undo", TIME),
                    in.get("note", TEXT)));

    private ScheduleFormat() {}
}
