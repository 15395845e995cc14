package dev.setpoint.simulator.control;

import dev.setpoint.simulator.gl601.Gl601;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A button beside a tracker. */
enum TrackerControl {
    SMS("Change limit by SMS"),
    WARM_UP("Warm up"),
    RELEASE("Release"),
    REBOOT("Reboot"),
    RESTORE("Restore factory settings"),
    GO_OFFLINE("Go offline"),
    GO_ONLINE("Go online");

    private static final int HIGHEST_LIMIT = 80;
    private static final int LIMIT_STEP = 5;

    final String label;

    TrackerControl(String label) {
        this.label = label;
    }

    static Optional<TrackerControl> withId(String id) {
        return Arrays.stream(values()).filter(each -> each.id().equals(id)).findFirst();
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean appliesTo(Gl601 tracker) {
        return switch (this) {
            case SMS, REBOOT, RESTORE -> true;
            case WARM_UP -> !tracker.isHeld();
            case RELEASE -> tracker.isHeld();
            case GO_OFFLINE -> tracker.isConnected();
            case GO_ONLINE -> !tracker.isConnected();
        };
    }

    void applyTo(Gl601 tracker) {
        switch (this) {
            case SMS -> changeHighLimit(tracker);
            case WARM_UP -> tracker.warmUp();
            case RELEASE -> tracker.release();
            case REBOOT -> tracker.reboot();
            case RESTORE -> tracker.factoryRestore();
            case GO_OFFLINE -> tracker.disconnect();
            case GO_ONLINE -> tracker.stayConnected();
        }
    }

    /** Upwards, and from the top of the range back to just above the low limit. */
    private static void changeHighLimit(Gl601 tracker) {
        List<String> alarm = tracker.internalAlarm();
        int low = Integer.parseInt(alarm.get(2));
        int high = Integer.parseInt(alarm.get(3));
        int next = Math.min((high < HIGHEST_LIMIT ? high : low) + LIMIT_STEP, HIGHEST_LIMIT);
        tracker.sms("AT@ITMP=%s,,,,%s,,,,0001$".formatted(tracker.password(), next));
    }
}
