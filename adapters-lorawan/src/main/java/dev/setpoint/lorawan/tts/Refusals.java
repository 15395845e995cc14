package dev.setpoint.lorawan.tts;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.lorawan.outbound.Outcome;
import dev.setpoint.lorawan.tts.QueueCalls.Operation;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says what a failed call means and what to do about it. Of the server's text it repeats only an error's name. */
record Refusals(DeviceQueue queue, Operation operation) {
    private static final Duration UNREACHABLE_PAUSE = Duration.ofSeconds(30);
    private static final Duration MISCONFIGURED_PAUSE = Duration.ofMinutes(1);
    private static final long DEFAULT_RATE_PAUSE_SECONDS = 60;
    private static final long LONGEST_RATE_PAUSE_SECONDS = 3600;
    private static final Pattern SECONDS = Pattern.compile("\\d{1,18}");

    /** The server's code spells these one way, its documentation another, and proxies use the standard one. */
    private static final List<String> PAUSE_HEADERS = List.of(
            "X-Rate-Limit-Retry", "X-Ratelimit-Retry", "Retry-After", "X-Rate-Limit-Reset", "X-Ratelimit-Reset");

    static QueueAnswer misconfigured(String reason) {
        return new QueueAnswer.Unavailable(reason, MISCONFIGURED_PAUSE);
    }

    static QueueAnswer wrongKey() {
        return misconfigured("The API key is wrong, expired or deleted. Create one for the application in The Things"
                + " Stack, and save it in the connection.");
    }

    static QueueAnswer notTheApi(String answer) {
        return misconfigured("The server answered with " + answer + ". Check that the connection's address is the"
                + " cluster's, such as https://eu1.cloud.thethings.network.");
    }

    QueueAnswer explain(Outcome outcome) {
        if (outcome instanceof Outcome.NotSent notSent) {
            return new QueueAnswer.Unavailable(notSent.reason(), UNREACHABLE_PAUSE);
        }
        if (outcome instanceof Outcome.Unanswered unanswered) {
            return new QueueAnswer.Uncertain(unanswered.reason());
        }
        Outcome.Answered answer = (Outcome.Answered) outcome;
        ServerError error = ServerError.in(Json.parseOrMissing(answer.body()));
        return byName(error).orElseGet(() -> byStatus(answer, error));
    }

    private Optional<QueueAnswer> byName(ServerError error) {
        if (error.is(ServerError.NO_SESSION)) {
            // A device without a session has no queue.
            return Optional.of(operation == Operation.LIST ? new QueueAnswer.Absent() : new QueueAnswer.NoSession());
        }
        if (error.is(ServerError.QUEUE_FULL)) {
            return Optional.of(new QueueAnswer.NotNow(
                    "The device's downlink queue is full. Clear it in The Things Stack, or wait for it to drain."));
        }
        if (error.is(ServerError.UNKNOWN_DEVICE)) {
            return Optional.of(unknownDevice());
        }
        if (error.is(ServerError.TOO_LONG)) {
            return Optional.of(refused("The downlink is too long for the device's band."));
        }
        if (error.is(ServerError.COUNTER_TOO_LOW)) {
            // The server numbers downlinks itself, unless it expects them already encrypted.
            return Optional.of(
                    new QueueAnswer.NotNow("The server wants a frame counter. " + FramePayload.ENCRYPTION_REMEDY));
        }
        return error.is(ServerError.UNKNOWN_KEY) || error.is(ServerError.MALFORMED_KEY)
                ? Optional.of(wrongKey())
                : Optional.empty();
    }

    private QueueAnswer byStatus(Outcome.Answered answer, ServerError error) {
        int status = answer.status();
        String said = "HTTP " + status + error.inBrackets();
        if (status >= 500 || status == 408) {
            return new QueueAnswer.Uncertain("The Things Stack failed with " + said + ".");
        }
        if (status == 429) {
            return rateLimited(answer);
        }
        if (status == 401) {
            return wrongKey();
        }
        if (!error.isNamed() || error.is("route_not_found")) {
            return notTheApi(said);
        }
        return switch (status) {
            case 400 -> refused("The Things Stack refused the request with " + said + ".");
            case 403 ->
                misconfigured("The API key lacks the right \"" + operation.right + "\" for the application "
                        + queue.applicationId() + ". Grant it in The Things Stack, or correct the application id.");
            case 404 -> unknownDevice();
            default -> new QueueAnswer.NotNow("The Things Stack answered with " + said + ".");
        };
    }

    /** Only a push is refused for our bytes. A replace carries other software's. */
    private QueueAnswer refused(String reason) {
        return operation == Operation.PUSH ? new QueueAnswer.Refused(reason) : new QueueAnswer.NotNow(reason);
    }

    /** A cluster answers the same for a device that lives on another one. */
    private QueueAnswer unknownDevice() {
        return new QueueAnswer.NotNow("This cluster has no device " + queue.networkId() + " in the application "
                + queue.applicationId() + ". Check the device's network id, and that the connection's address"
                + " is the device's own cluster.");
    }

    /** The headers count whole seconds, so they can say 0. */
    private static QueueAnswer rateLimited(Outcome.Answered answer) {
        long seconds = PAUSE_HEADERS.stream()
                .flatMap(name -> answer.header(name).stream())
                .filter(SECONDS.asMatchPredicate())
                .map(Long::parseLong)
                .findFirst()
                .orElse(DEFAULT_RATE_PAUSE_SECONDS);
        Duration pause = Duration.ofSeconds(Math.max(1, Math.min(seconds, LONGEST_RATE_PAUSE_SECONDS)));
        return new QueueAnswer.Unavailable(
                "The Things Stack limits the rate of calls. Sending goes on in " + Words.duration(pause) + ".", pause);
    }
}
