package dev.setpoint.simulator.gl601;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The seven fields of ITMP. */
record InternalAlarm(List<String> fields) {
    static final InternalAlarm FACTORY = new InternalAlarm(List.of("", "0", "0", "60", "5", "0", "5"));

    private static final Layout LAYOUT = new Layout(List.of(
            Layout.RESERVED,
            Layout.SWITCH,
            Layout.number(3, -40, 79),
            Layout.number(3, -39, 80),
            Layout.number(5, 0, 86_400),
            Layout.REPEAT_SECONDS,
            Layout.CHECK_SECONDS));

    /** Empty if the tracker would refuse the write. */
    Optional<InternalAlarm> after(List<String> written) {
        return LAYOUT.merge(fields, written)
                .map(InternalAlarm::new)
                .filter(alarm -> alarm.limits().isOrdered());
    }

    Limits limits() {
        return Limits.startingAt(1, fields);
    }

    Duration checkInterval() {
        return Limits.seconds(fields.get(6));
    }
}
