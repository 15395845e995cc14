package dev.setpoint.simulator.control;

import dev.setpoint.simulator.gl601.Gl601;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Renders the control page's table of trackers. */
final class TrackerHtml {
    private static final int SLOTS = 10;

    private static final String TABLE = """
            <table id="trackers">
            <thead><tr><th>Tracker</th><th>Firmware</th><th>Really holds</th><th>Now</th><th>Controls</th></tr></thead>
            <tbody>
            %s</tbody>
            </table>""";

    private static final String ROW = """
            <tr id="tracker-%1$s">
            <th scope="row">GL601<small>%1$s</small></th>
            <td id="firmware-%1$s">%2$s</td>
            <td id="holds-%1$s">%3$s<small>%4$s of 10 sensor slots in use</small></td>
            <td id="now-%1$s">%5$s&nbsp;°C%6$s</td>
            <td><form method="post" action="/trackers/%1$s"><input type="hidden" name="q" value="%7$s">%8$s</form></td>
            </tr>
            """;

    private TrackerHtml() {}

    /** Empty if there are no trackers. */
    static String table(List<Gl601> trackers, String query) {
        String rows = trackers.stream().map(tracker -> row(tracker, query)).collect(Collectors.joining());
        return trackers.isEmpty() ? "" : TABLE.formatted(rows);
    }

    private static String row(Gl601 tracker, String query) {
        return ROW.formatted(
                tracker.imei(),
                PageHtml.escape(tracker.firmware()),
                internalAlarm(tracker.internalAlarm()),
                slotsInUse(tracker),
                tracker.temperature(),
                PageHtml.badge(!tracker.isConnected(), "offline") + PageHtml.badge(tracker.isHeld(), "warmed up"),
                PageHtml.escape(query),
                buttons(tracker));
    }

    private static String internalAlarm(List<String> fields) {
        return "internal alarm %s, limits %s to %s °C"
                .formatted(fields.get(1).equals("1") ? "on" : "off", fields.get(2), fields.get(3));
    }

    private static long slotsInUse(Gl601 tracker) {
        return IntStream.range(0, SLOTS)
                .filter(id -> !tracker.slot(id).get(1).equals("0"))
                .count();
    }

    private static String buttons(Gl601 tracker) {
        return Arrays.stream(TrackerControl.values())
                .filter(control -> control.appliesTo(tracker))
                .map(control -> PageHtml.button(control.id(), tracker.imei(), control.label))
                .collect(Collectors.joining());
    }
}
