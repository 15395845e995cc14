package dev.setpoint.lorawan.chirpstack;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.lorawan.wire.CallFailed;
import dev.setpoint.outbound.Outcome;

/** ChirpStack's answer to a call, with its gRPC status code. */
record Reply(int code, JsonNode message, Outcome.Answered answer) {
    static final int OK = 0;
    static final int INVALID_ARGUMENT = 3;
    static final int NOT_FOUND = 5;
    static final int ALREADY_EXISTS = 6;
    static final int PERMISSION_DENIED = 7;
    static final int RESOURCE_EXHAUSTED = 8;
    static final int INTERNAL = 13;
    static final int UNAUTHENTICATED = 16;

    boolean isOk() {
        return code == OK;
    }

    /** A tenant's key is denied in the same way whatever is wrong: the key, or what it was used for. */
    boolean isDenied() {
        return code == UNAUTHENTICATED || code == PERMISSION_DENIED;
    }

    /** Returns the message, or throws as for a failure that no caller knows better. */
    JsonNode orThrow() {
        if (isOk()) {
            return message;
        }
        throw new CallFailed(
                Check.Subject.ADDRESS,
                code == RESOURCE_EXHAUSTED
                        ? Api.FAILURES.rateLimited(answer)
                        : Api.FAILURES
                                .overload(answer, said())
                                .orElseGet(() -> new QueueAnswer.Uncertain("ChirpStack failed with " + said() + ".")));
    }

    private String said() {
        return "gRPC status " + code;
    }
}
