package dev.setpoint.domain.action;

import dev.setpoint.domain.timing.Terms;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A device's tasks, oldest first. One that has ended stays until the device next changes, for its rollout to see.
 *
 * @param servedAt when a request of the device's own was last taken up
 */
public record Tasks(List<Task> all, @Nullable Instant servedAt) {
    public static final Tasks NONE = new Tasks(List.of(), null);
    public static final int MAX_OPEN = 10;

    public Tasks {
        all = List.copyOf(all);
    }

    public List<Task> open() {
        return all.isEmpty() ? all : all.stream().filter(Task::isOpen).toList();
    }

    public Tasks withoutEnded() {
        return new Tasks(open(), servedAt);
    }

    public Tasks and(Task task) {
        Task added = open().size() < MAX_OPEN
                ? task
                : task.ended(Task.Ending.FAILED, MAX_OPEN + " actions are already waiting for this device.");
        return new Tasks(
                Stream.concat(all.stream(), Stream.of(added)).toList(), task.isUnbidden() ? task.since() : servedAt);
    }

    public Optional<Task> find(UUID id) {
        return all.stream().filter(task -> task.id().equals(id)).findFirst();
    }

    public Tasks braking(UUID rollout, Terms.Brake brake, Instant now) {
        return new Tasks(
                all.stream()
                        .map(task -> rollout.equals(task.rollout()) ? task.braked(brake, now) : task)
                        .toList(),
                servedAt);
    }

    /** Ends a task, unless it has ended already. */
    public Tasks ending(UUID id, Task.Ending ending, String reason) {
        return new Tasks(
                all.stream()
                        .map(task -> task.id().equals(id) && task.isOpen() ? task.ended(ending, reason) : task)
                        .toList(),
                servedAt);
    }
}
