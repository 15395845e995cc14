package dev.setpoint.lorawan.tts;

import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.lorawan.tts.QueueCalls.Operation;
import dev.setpoint.lorawan.wire.Failures;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.outbound.Outcome;
import java.util.Optional;

/** Says what a failed call means and what to do about it. Of the server's text it repeats only an error's name. */
record Refusals(DeviceQueue queue, Operation operation) {
    static final Failures FAILURES = new Failures(ServerKind.TTS);
    static final String WRONG_KEY =
            "The API key is wrong, expired or deleted. Create one for the application in The Things Stack, and save it in the connection.";

    static QueueAnswer wrongKey() {
        return Failures.misconfigured(WRONG_KEY);
    }

    static QueueAnswer.Setback notTheApi(String answer) {
        return Failures.misconfigured(
                "The server answered with " + answer
                        + ". Check that the connection's address is the cluster's, such as https://eu1.cloud.thethings.network.");
    }

    QueueAnswer explain(Outcome outcome) {
        if (!(outcome instanceof Outcome.Answered answer)) {
            return Failures.unanswered(outcome);
        }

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
        Optional<QueueAnswer.Setback> overload = FAILURES.overload(answer, said);
        if (overload.isPresent()) {
            return overload.get();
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
                Failures.misconfigured("The API key lacks the right \"" + operation.right + "\" for the application "
                        + queue.server().applicationId()
                        + ". Grant it in The Things Stack, or correct the application id.");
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
                + queue.server().applicationId() + ". Check the device's network id, and that the connection's address"
                + " is the device's own cluster.");
    }
}
