package dev.setpoint.simulator.tts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.http.Request;
import dev.setpoint.simulator.http.Response;
import dev.setpoint.simulator.http.Router;
import dev.setpoint.simulator.tts.TtsDevice.Operation;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Pushes, replaces and lists a device's downlinks. */
final class DownlinkRoutes {
    private static final String DOWN = " /api/v3/as/applications/{}/devices/{}/down";
    private static final Duration LATE_ANSWER_DELAY = Duration.ofMinutes(1);
    private static final RateLimiter.Verdict SUDDENLY_LIMITED = new RateLimiter.Verdict(false, 60, 0, 1);

    private final Access access;

    DownlinkRoutes(Access access) {
        this.access = access;
    }

    void addTo(Router router) {
        router.on("POST" + DOWN + "/push", request -> submit(request, Operation.PUSH));
        router.on("POST" + DOWN + "/replace", request -> submit(request, Operation.REPLACE));
        router.on("GET" + DOWN, this::list);
    }

    private Response submit(Request request, Operation operation) {
        TtsApplication application = access.require(request, Right.TRAFFIC_DOWN_WRITE);
        Optional<PushFault> fault = application.nextPushFault();
        if (is(fault, PushFault.DROPPED_BEFORE_QUEUEING)) {
            return Response.NONE;
        }
        if (is(fault, PushFault.UNAVAILABLE)) {
            throw TtsError.UNAVAILABLE.refusal();
        }
        RateLimiter.Verdict verdict = is(fault, PushFault.RATE_LIMITED) ? SUDDENLY_LIMITED : application.admitPush();
        reportRateLimit(request, verdict);
        if (!verdict.allowed()) {
            throw TtsError.rateLimited(application.id(), verdict.limit()).refusal();
        }
        if (application.failsBeforeQueueing()) {
            throw TtsError.INTERNAL.refusal();
        }
        int capacity = is(fault, PushFault.QUEUE_FULL) ? 0 : application.faults().queueCapacity;
        application
                .deviceOnThisCluster(request.pathPart(1))
                .submit(operation, DownlinkJson.readRequest(request.body()), capacity);
        application.faults().runBeforePushReply();
        if (is(fault, PushFault.ANSWERED_LATE)) {
            try {
                Thread.sleep(LATE_ANSWER_DELAY.toMillis());
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
                return Response.NONE;
            }
        }
        return is(fault, PushFault.DROPPED_AFTER_QUEUEING) ? Response.NONE : Response.json(200, Json.object());
    }

    private static boolean is(Optional<PushFault> fault, PushFault kind) {
        return fault.equals(Optional.of(kind));
    }

    /** These come with every answer, so they do not tell the two kinds of 429 apart. */
    private static void reportRateLimit(Request request, RateLimiter.Verdict verdict) {
        request.setReplyHeader("X-Rate-Limit-Limit", Integer.toString(verdict.limit()));
        request.setReplyHeader("X-Rate-Limit-Available", Integer.toString(verdict.available()));
        request.setReplyHeader("X-Rate-Limit-Reset", Long.toString(verdict.resetSeconds()));
        request.setReplyHeader("X-Rate-Limit-Retry", Long.toString(verdict.retrySeconds()));
    }

    private Response list(Request request) {
        List<ObjectNode> downlinks = access.require(request, Right.TRAFFIC_READ)
                .deviceOnThisCluster(request.pathPart(1))
                .describeQueue();
        ObjectNode json = Json.object();
        if (!downlinks.isEmpty()) {
            json.putArray("downlinks").addAll(downlinks);
        }
        return Response.json(200, json);
    }
}
