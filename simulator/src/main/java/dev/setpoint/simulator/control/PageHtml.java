package dev.setpoint.simulator.control;

import dev.setpoint.simulator.gl601.Gl601;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.Settings;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Renders the control page. */
final class PageHtml {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Sensor simulator</title>
            <link rel="stylesheet" href="/style.css">
            </head>
            <body>
            <header>
            <h1>Sensor simulator</h1>
            <p>None of these sensors is real. Do here what a person on site could do, and watch Setpoint find out.</p>
            </header>
            <main>
            <form role="search" action="/">
            <label for="search">Search</label>
            <input id="search" type="search" name="q" value="%s" maxlength="200" placeholder="Name, DevEUI or firmware">
            <button id="find">Find</button>
            <span id="summary">%s of %s sensors, as of %s in simulated time</span>
            </form>
            %s%s
            </main>
            </body>
            </html>
            """;

    private static final String TABLE = """
            <table id="devices">
            <thead><tr><th>Sensor</th><th>Firmware</th><th>Really holds</th><th>Now</th><th>Controls</th></tr></thead>
            <tbody>
            %s</tbody>
            </table>""";

    private static final String ROW = """
            <tr id="device-%1$s">
            <th scope="row">%2$s<small>%1$s</small></th>
            <td id="firmware-%1$s">%3$s</td>
            <td id="holds-%1$s">%4$s, %5$s<small>%6$s</small></td>
            <td id="now-%1$s">%7$s&nbsp;°C%8$s</td>
            <td><form method="post" action="/devices/%1$s"><input type="hidden" name="q" value="%9$s">%10$s</form></td>
            </tr>
            """;

    private PageHtml() {}

    /** An empty notice is left out. */
    static String render(
            List<Lht65n> shown, List<Gl601> trackers, int total, String query, String notice, Instant now) {
        String rows = shown.stream().map(device -> row(device, query)).collect(Collectors.joining());
        String tables = (shown.isEmpty() ? "" : TABLE.formatted(rows)) + TrackerHtml.table(trackers, query);
        return PAGE.formatted(
                escape(query),
                shown.size() + trackers.size(),
                total,
                TIME.format(now),
                notice.isEmpty() ? "" : "<p id=\"notice\" role=\"status\">" + escape(notice) + "</p>",
                tables.isEmpty() ? "<p id=\"empty\">No sensor matches. <a href=\"/\">Show all</a></p>" : tables);
    }

    private static String row(Lht65n device, String query) {
        Settings settings = device.settings();
        return ROW.formatted(
                device.devEui(),
                escape(device.name()),
                device.firmware(),
                SettingsText.interval(settings),
                SettingsText.ext(settings),
                SettingsText.alarm(settings),
                device.temperature().setScale(1, RoundingMode.HALF_UP),
                badge(!device.isJoined(), "not joined")
                        + badge(device.isSilent(), "silent")
                        + badge(!device.isProbePlugged(), "probe unplugged")
                        + badge(device.isTemperatureHeld(), "warmed up"),
                escape(query),
                buttons(device));
    }

    static String badge(boolean shown, String text) {
        return shown ? " <mark>" + text + "</mark>" : "";
    }

    private static String buttons(Lht65n device) {
        return Arrays.stream(Control.values())
                .filter(control -> control.appliesTo(device))
                .map(control -> button(control.id(), device.devEui(), control.label))
                .collect(Collectors.joining());
    }

    static String button(String control, String owner, String label) {
        return "<button id=\"%1$s-%2$s\" name=\"control\" value=\"%1$s\">%3$s</button>"
                .formatted(control, owner, label);
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
