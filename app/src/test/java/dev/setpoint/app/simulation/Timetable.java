package dev.setpoint.app.simulation;

import dev.setpoint.app.rig.Rig;
import java.time.Duration;
import java.util.List;

/** Moves the clock for some sites that share one Setpoint: days of trouble, and then calm in which to converge. */
record Timetable(Rig rig, List<Site> sites) {
    static final Duration STEP = Duration.ofMinutes(10);

    private static final Duration BETWEEN_CALLS = Duration.ofHours(8);
    private static final Duration BETWEEN_RESTARTS = Duration.ofHours(31);

    /** Two allowances' worth, since a device may have used up the first. */
    private static final Duration CALM = Duration.ofHours(50);

    private static final Duration CALM_STEP = Duration.ofMinutes(30);

    /** The first waits for late events and hidden changes to show, and the second for what the first uncovered. */
    private static final List<Duration> REPAIRS = List.of(Duration.ofHours(10), Duration.ofHours(20));

    void play(Duration trouble) {
        for (Duration time = STEP; time.compareTo(trouble) <= 0; time = time.plus(STEP)) {
            sites.forEach(Site::makeTrouble);
            advance(STEP, time);
            if (isMultiple(time, BETWEEN_RESTARTS)) {
                rig.restart();
                System.out.println("Restarted after " + time.toHours() + " h");
            }
        }
        sites.forEach(Site::calmDown);
        for (Duration time = CALM_STEP; time.compareTo(CALM) <= 0; time = time.plus(CALM_STEP)) {
            advance(CALM_STEP, time);
            if (REPAIRS.contains(time)) {
                sites.forEach(Site::repair);
            }
        }
        sites.forEach(Site::checkEnd);
    }

    private void advance(Duration step, Duration elapsed) {
        rig.simulation().advanceBy(step);
        work();
        if (isMultiple(elapsed, BETWEEN_CALLS)) {
            sites.forEach(Site::dialIn);
            sites.forEach(Site::awaitCalls);
            rig.simulation().advanceBy(Duration.ofSeconds(1));
            sites.forEach(Site::hangUp);
            work();
        }
        sites.forEach(Site::check);
    }

    private void work() {
        sites.forEach(Site::deliverEvents);
        rig.catchUp();
        sites.forEach(Site::deliverEvents);
    }

    private static boolean isMultiple(Duration time, Duration period) {
        return time.toMinutes() % period.toMinutes() == 0;
    }
}
