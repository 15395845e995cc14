package dev.setpoint.simulator.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.setpoint.simulator.gl601.Gl601;
import dev.setpoint.simulator.http.LoopbackServer;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Answers the control page's requests. It has no sign-in, so it serves only its own origin. */
final class PageRoutes implements HttpHandler {
    private static final String DEVICES = "/devices/";
    private static final String TRACKERS = "/trackers/";
    private static final int MAX_FORM_BYTES = 4096;

    /** Any port, so that the page works through a tunnel. A rebound DNS name matches none of these. */
    private static final Pattern OWN_HOST = Pattern.compile("(127\\.0\\.0\\.1|localhost)(:\\d+)?");

    private final Supplier<List<Lht65n>> devices;
    private final Supplier<List<Gl601>> trackers;
    private final Supplier<Instant> now;

    PageRoutes(Supplier<List<Lht65n>> devices, Supplier<List<Gl601>> trackers, Supplier<Instant> now) {
        this.trackers = trackers;
        this.devices = devices;
        this.now = now;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set(
                "Content-Security-Policy",
                "default-src 'none'; style-src 'self'; form-action 'self'; frame-ancestors 'none'");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cache-Control", "no-store");
        try {
            route(exchange);
        } catch (Refusal refusal) {
            LoopbackServer.respond(
                    exchange, refusal.status, "text/plain; charset=utf-8", refusal.reason.getBytes(UTF_8));
        }
    }

    private void route(HttpExchange exchange) throws IOException {
        String host = exchange.getRequestHeaders().getFirst("Host");
        if (host == null || !OWN_HOST.matcher(host).matches()) {
            throw new Refusal(403, "The simulator answers only as 127.0.0.1 or localhost.");
        }
        String method = exchange.getRequestMethod();
        String path = exchange.getRequestURI().getRawPath();
        if (method.equals("GET") && path.equals("/")) {
            showPage(exchange);
        } else if (method.equals("GET") && path.equals("/style.css")) {
            showStylesheet(exchange);
        } else if (method.equals("POST") && path.startsWith(DEVICES)) {
            requireOwnOrigin(exchange.getRequestHeaders(), host);
            applyControl(exchange, path.substring(DEVICES.length()));
        } else if (method.equals("POST") && path.startsWith(TRACKERS)) {
            requireOwnOrigin(exchange.getRequestHeaders(), host);
            applyTrackerControl(exchange, path.substring(TRACKERS.length()));
        } else {
            throw new Refusal(404, "There is no such page.");
        }
    }

    /** Browsers send these headers with every post; a script on this machine may send neither. */
    private static void requireOwnOrigin(Headers headers, String host) {
        String origin = headers.getFirst("Origin");
        String site = headers.getFirst("Sec-Fetch-Site");
        if ((origin != null && !origin.equals("http://" + host)) || (site != null && !site.equals("same-origin"))) {
            throw new Refusal(403, "The simulator takes posts only from its own page.");
        }
    }

    private void showPage(HttpExchange exchange) throws IOException {
        Map<String, String> fields =
                fields(Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
        String query = fields.getOrDefault("q", "").strip();
        List<Lht65n> all = devices.get();
        List<Lht65n> shown = all.stream().filter(each -> matches(each, query)).toList();
        List<Gl601> allTrackers = trackers.get();
        List<Gl601> shownTrackers = allTrackers.stream()
                .filter(each -> mentions(query, each.toString(), each.firmware()))
                .toList();
        int total = all.size() + allTrackers.size();
        String html = PageHtml.render(shown, shownTrackers, total, query, notice(fields), now.get());
        LoopbackServer.respond(exchange, 200, "text/html; charset=utf-8", html.getBytes(UTF_8));
    }

    private String notice(Map<String, String> fields) {
        String done = fields.getOrDefault("done", "");
        Optional<String> forDevice = device(fields.getOrDefault("device", ""))
                .flatMap(device -> Control.withId(done).map(control -> device.name() + ": " + control.label));
        Optional<String> forTracker = tracker(fields.getOrDefault("tracker", ""))
                .flatMap(tracker -> TrackerControl.withId(done).map(control -> tracker + ": " + control.label));
        return forDevice.or(() -> forTracker).map(text -> "Done for " + text).orElse("");
    }

    private static void showStylesheet(HttpExchange exchange) throws IOException {
        try (InputStream css = Objects.requireNonNull(PageRoutes.class.getResourceAsStream("style.css"))) {
            LoopbackServer.respond(exchange, 200, "text/css; charset=utf-8", css.readAllBytes());
        }
    }

    private void applyControl(HttpExchange exchange, String devEui) throws IOException {
        Map<String, String> form = readForm(exchange);
        Lht65n device = device(devEui).orElseThrow(() -> new Refusal(404, "No sensor has that DevEUI."));
        Control control = Control.withId(form.getOrDefault("control", ""))
                .orElseThrow(() -> new Refusal(400, "There is no such control."));
        // A second click, or one on a stale page, changes nothing more.
        if (control.appliesTo(device)) {
            control.applyTo(device);
        }
        returnToRow(exchange, form, control.id(), "device", device.devEui());
    }

    private void applyTrackerControl(HttpExchange exchange, String imei) throws IOException {
        Map<String, String> form = readForm(exchange);
        Gl601 tracker = tracker(imei).orElseThrow(() -> new Refusal(404, "No tracker has that IMEI."));
        TrackerControl control = TrackerControl.withId(form.getOrDefault("control", ""))
                .orElseThrow(() -> new Refusal(400, "There is no such control."));
        if (control.appliesTo(tracker)) {
            control.applyTo(tracker);
        }
        returnToRow(exchange, form, control.id(), "tracker", tracker.imei());
    }

    private static Map<String, String> readForm(HttpExchange exchange) throws IOException {
        byte[] body = LoopbackServer.readBody(exchange, MAX_FORM_BYTES)
                .orElseThrow(() -> new Refusal(413, "A form may have at most " + MAX_FORM_BYTES + " bytes."));
        return fields(new String(body, UTF_8));
    }

    private static void returnToRow(
            HttpExchange exchange, Map<String, String> form, String done, String kind, String id) throws IOException {
        String query = URLEncoder.encode(form.getOrDefault("q", ""), UTF_8);
        String location = "/?q=%1$s&done=%2$s&%3$s=%4$s#%3$s-%4$s".formatted(query, done, kind, id);
        exchange.getResponseHeaders().set("Location", location);
        exchange.sendResponseHeaders(303, -1);
    }

    private Optional<Lht65n> device(String devEui) {
        return devices.get().stream()
                .filter(device -> device.devEui().equalsIgnoreCase(devEui))
                .findFirst();
    }

    private Optional<Gl601> tracker(String imei) {
        return trackers.get().stream()
                .filter(tracker -> tracker.imei().equals(imei))
                .findFirst();
    }

    private static boolean matches(Lht65n device, String query) {
        return mentions(
                query,
                device.name(),
                device.devEui(),
                device.deviceId(),
                device.firmware().toString());
    }

    private static boolean mentions(String query, String... texts) {
        return String.join("\n", texts).toLowerCase(Locale.ROOT).contains(query.toLowerCase(Locale.ROOT));
    }

    private static Map<String, String> fields(String encoded) {
        Map<String, String> fields = new HashMap<>();
        for (String field : encoded.split("&", -1)) {
            String[] parts = field.split("=", 2);
            try {
                fields.put(parts[0], parts.length == 2 ? URLDecoder.decode(parts[1], UTF_8) : "");
            } catch (IllegalArgumentException e) {
                throw new Refusal(400, "The form is not URL-encoded.");
            }
        }
        return fields;
    }

    private static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        final int status;
        final String reason;

        Refusal(int status, String reason) {
            super(reason);
            this.status = status;
            this.reason = reason;
        }
    }
}
