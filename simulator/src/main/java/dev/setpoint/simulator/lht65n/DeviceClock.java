package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.time.Timeline;
import java.time.Duration;
import java.time.Instant;

/** The device's own time. It starts right, never drifts, and outlasts a restart. The device's lock guards it. */
final class DeviceClock {
    private final Timeline timeline;
    private Duration error = Duration.ZERO;
    private boolean lost;
    private Instant syncPeriodStart;

    DeviceClock(Timeline timeline) {
        this.timeline = timeline;
        syncPeriodStart = timeline.now();
    }

    Instant now() {
        return timeline.now().plus(error);
    }

    boolean isLost() {
        return lost;
    }

    void set(Instant time) {
        error = Duration.between(timeline.now(), time);
        lost = false;
    }

    void lose() {
        set(Instant.EPOCH);
        lost = true;
        syncPeriodStart = timeline.now();
    }

    void noteJoin(Options options) {
        if (options.timeSync()) {
            sync();
        }
    }

    /** A DeviceTimeReq has no frame of its own: it rides on the first uplink after it falls due. */
    void noteDeliveredUplink(Options options) {
        Instant due = syncPeriodStart.plus(Duration.ofDays(options.timeSyncDays()));
        if (options.timeSync() && options.timeSyncDays() > 0 && !timeline.now().isBefore(due)) {
            sync();
        }
    }

    private void sync() {
        set(timeline.now());
        syncPeriodStart = timeline.now();
    }
}
