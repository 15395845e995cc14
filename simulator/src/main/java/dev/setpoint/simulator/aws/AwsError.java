package dev.setpoint.simulator.aws;

import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.http.Refusal;
import dev.setpoint.simulator.http.Response;

/** The errors of the API. The type travels in a header. */
enum AwsError {
    VALIDATION(400, "ValidationException"),
    ACCESS_DENIED(403, "AccessDeniedException"),
    NOT_FOUND(404, "ResourceNotFoundException"),
    THROTTLING(429, "ThrottlingException"),
    INTERNAL(500, "InternalServerException");

    private final int status;
    private final String type;

    AwsError(int status, String type) {
        this.status = status;
        this.type = type;
    }

    Response answer(String message) {
        return Response.json(status, Json.object().put("Message", message)).withHeader("x-amzn-ErrorType", type);
    }

    Refusal refusal(String message) {
        return answer(message).refusal();
    }
}
