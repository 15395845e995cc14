package dev.setpoint.domain.rollout;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.timing.Terms;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * One change to a set of devices.
 *
 * @param waves how many it has; at least 1
 */
public record Rollout(
        TenantId tenant,
        UUID id,
        String name,
        Change change,
        Plan plan,
        int waves,
        String createdBy,
        Instant createdAt,
        Course course) {

    public RolloutState state() {
        return course.state();
    }

    public boolean hasStarted() {
        return course.startedAt() != null;
    }

    public boolean isInLastWave() {
        return course.stage().wave() == waves - 1;
    }

    /** Returns when the present wave's soak ends, if that has begun. */
    public Optional<Instant> soakEnd() {
        return Optional.ofNullable(plan.staging())
                .flatMap(staging ->
                        Optional.ofNullable(course.stage().passedAt()).map(passed -> passed.plus(staging.soak())));
    }

    public String inWords(Drivers drivers) {
        return change.inWords(drivers);
    }

    /** Returns it as it is once its profile has been deleted. */
    public Rollout outOfForce() {
        return on(course.enforced(false));
    }

    /** Tells whether it withdrew a profile that has been deleted since. */
    boolean outlivedItsSource() {
        return change instanceof Change.Withdraw
                && state() == RolloutState.COMPLETED
                && hasStarted()
                && isInLastWave()
                && !course.inForce();
    }

    Rollout on(Course next) {
        return new Rollout(tenant, id, name, change, plan, waves, createdBy, createdAt, next);
    }

    Rollout inWaves(int count) {
        return new Rollout(tenant, id, name, change, plan, count, createdBy, createdAt, course);
    }

    /** Returns what marks the values that it sets. */
    Instant since() {
        return requireNonNullElse(course.startedAt(), plan.startAt());
    }

    Terms terms() {
        return plan.terms().with(state().isStopped() ? Terms.Brake.PAUSED : Terms.Brake.OFF);
    }
}
