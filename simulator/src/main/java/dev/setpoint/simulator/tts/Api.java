package dev.setpoint.simulator.tts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.setpoint.simulator.http.LoopbackServer;
import dev.setpoint.simulator.tts.TtsDevice.Operation;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The routes under {@code /api/v3}. */
final class Api implements HttpHandler {
    private static final String DOWN = "/api/v3/as/applications/([^/]+)/devices/([^/]+)/down";
    private static final Pattern LIST = Pattern.compile("GET " + DOWN);
    private static final Pattern SUBMIT = Pattern.compile("POST " + DOWN + "/(push|replace)");
    private static final Pattern RIGHTS = Pattern.compile("GET /api/v3/applications/([^/]+)/rights");
    private static final String BEARER = "Bearer ";
    private static final int MAX_BODY_BYTES = 1 << 20;
    private static final RateLimiter.Verdict SUDDENLY_LIMITED = new RateLimiter.Verdict(false, 60, 0, 1);

    private final Collection<TtsApplication> applications;

    Api(Collection<TtsApplication> applications) {
        this.applications = applications;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try {
            route(exchange);
        } catch (TtsError.Refusal refusal) {
            answer(exchange, refusal.error.code().http, refusal.error.answer());
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void route(HttpExchange exchange) throws IOException, InterruptedException {
        byte[] body = LoopbackServer.readBody(exchange, MAX_BODY_BYTES)
                .orElseThrow(() -> TtsError.invalid("body", "over 1 MiB").refusal());
        String request =
                exchange.getRequestMethod() + " " + exchange.getRequestURI().getRawPath();
        Matcher submit = SUBMIT.matcher(request);
        Matcher list = LIST.matcher(request);
        Matcher rights = RIGHTS.matcher(request);
        if (submit.matches()) {
            Operation operation = submit.group(3).equals("push") ? Operation.PUSH : Operation.REPLACE;
            submit(exchange, authorize(exchange, submit.group(1)), submit.group(2), operation, body);
        } else if (list.matches()) {
            answer(exchange, 200, list(authorize(exchange, list.group(1)).device(list.group(2))));
        } else if (rights.matches()) {
            authorize(exchange, rights.group(1));
            answer(exchange, 200, rights());
        } else {
            throw TtsError.NO_ROUTE.refusal();
        }
    }

    private TtsApplication authorize(HttpExchange exchange, String applicationId) {
        String header = exchange.getRequestHeaders().getFirst("Authorization");
        if (header == null || !header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw TtsError.NO_TOKEN.refusal();
        }
        String key = header.substring(BEARER.length());
        List<TtsApplication> owners =
                applications.stream().filter(each -> each.apiKey().equals(key)).toList();
        if (owners.isEmpty()) {
            throw TtsError.UNKNOWN_KEY.refusal();
        }
        return owners.stream()
                .filter(each -> each.id().equals(applicationId))
                .findFirst()
                .orElseThrow(() -> TtsError.noRights(applicationId).refusal());
    }

    private static void submit(
            HttpExchange exchange, TtsApplication application, String deviceId, Operation operation, byte[] body)
            throws IOException, InterruptedException {
        Optional<PushFault> fault = application.nextPushFault();
        if (is(fault, PushFault.DROPPED_BEFORE_QUEUEING)) {
            return;
        }
        if (is(fault, PushFault.UNAVAILABLE)) {
            throw TtsError.UNAVAILABLE.refusal();
        }
        RateLimiter.Verdict verdict = is(fault, PushFault.RATE_LIMITED) ? SUDDENLY_LIMITED : application.admitPush();
        reportRateLimit(exchange.getResponseHeaders(), verdict);
        if (!verdict.allowed()) {
            throw TtsError.rateLimited(application.id(), verdict.limit()).refusal();
        }
        int capacity = is(fault, PushFault.QUEUE_FULL) ? 0 : application.faults().queueCapacity;
        application.device(deviceId).submit(operation, DownlinkJson.readRequest(body), capacity);
        if (is(fault, PushFault.ANSWERED_LATE)) {
            Thread.sleep(application.faults().lateAnswerDelay.toMillis());
        }
        if (!is(fault, PushFault.DROPPED_AFTER_QUEUEING)) {
            answer(exchange, 200, Json.object());
        }
    }

    private static boolean is(Optional<PushFault> fault, PushFault kind) {
        return fault.equals(Optional.of(kind));
    }

    /** These come with every answer, so they do not tell the two kinds of 429 apart. */
    private static void reportRateLimit(Headers headers, RateLimiter.Verdict verdict) {
        headers.set("X-Rate-Limit-Limit", Integer.toString(verdict.limit()));
        headers.set("X-Rate-Limit-Available", Integer.toString(verdict.available()));
        headers.set("X-Rate-Limit-Reset", Long.toString(verdict.resetSeconds()));
        headers.set("X-Rate-Limit-Retry", Long.toString(verdict.retrySeconds()));
    }

    private static ObjectNode list(TtsDevice device) {
        ObjectNode json = Json.object();
        List<ObjectNode> downlinks = device.describeQueue();
        if (!downlinks.isEmpty()) {
            json.putArray("downlinks").addAll(downlinks);
        }
        return json;
    }

    private static ObjectNode rights() {
        ObjectNode json = Json.object();
        json.putArray("rights").add("RIGHT_APPLICATION_TRAFFIC_READ").add("RIGHT_APPLICATION_TRAFFIC_DOWN_WRITE");
        return json;
    }

    private static void answer(HttpExchange exchange, int status, ObjectNode json) throws IOException {
        LoopbackServer.respond(
                exchange, status, "application/json", Json.text(json).getBytes(UTF_8));
    }
}
