package dev.setpoint.persistence.document;

import static dev.setpoint.persistence.document.Codec.ID;
import static dev.setpoint.persistence.document.Codec.TEXT;
import static dev.setpoint.persistence.document.Codec.TIME;

import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.timing.Terms;

/** The stored form of a task inside a twin. */
final class TaskFormat {
    private static final Codec<Task.Ending> ENDING = Codec.constant(Task.Ending.class);

    private static final Codec<Task.Result> RESULT = Codec.object(
            (result, out) -> out.put("ending", ENDING, result.ending()).put("why", TEXT, result.reason()),
            in -> new Task.Result(in.get("ending", ENDING), in.get("why", TEXT)));

    static final Codec<Task> TASK = Codec.object(
            (task, out) -> out.put("id", ID, task.id())
                    .put("rollout", ID, task.rollout())
                    .put("action", ValueFormat.ACTION, task.action())
                    .put("by", TEXT, task.requestedBy())
                    .put("since", TIME, task.since())
                    .put("result", RESULT, task.result())
                    .putUnless("terms", TimingFormat.TERMS, task.terms(), Terms.NONE),
            in -> new Task(
                    in.get("id", ID),
                    in.find("rollout", ID),
                    in.get("action", ValueFormat.ACTION),
                    in.get("by", TEXT),
                    in.get("since", TIME),
                    in.find("result", RESULT),
                    in.getOr("terms", TimingFormat.TERMS, Terms.NONE)));

    private TaskFormat() {}
}
