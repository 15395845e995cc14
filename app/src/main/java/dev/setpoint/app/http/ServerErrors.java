package dev.setpoint.app.http;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.server.exceptions.response.ErrorContext;
import io.micronaut.http.server.exceptions.response.ErrorResponseProcessor;
import jakarta.inject.Singleton;

/** Makes problem documents of Micronaut's own errors. Their texts are replaced, since an address can hold a secret. */
@Singleton
final class ServerErrors implements ErrorResponseProcessor<ProblemDocument> {
    @Override
    public MutableHttpResponse<ProblemDocument> processResponse(ErrorContext context, MutableHttpResponse<?> response) {
        HttpStatus status = response.status();
        String detail =
                switch (status) {
                    case NOT_FOUND -> "There is no such route. The routes are listed in docs/api.md.";
                    case METHOD_NOT_ALLOWED ->
                        "This route does not take " + context.getRequest().getMethodName()
                                + ". The Allow header lists what it takes.";
                    case REQUEST_ENTITY_TOO_LARGE -> "The request is over the limit of 1 MB.";
                    case NOT_ACCEPTABLE -> "This route answers in JSON. Send Accept: application/json.";
                    case INTERNAL_SERVER_ERROR ->
                        "Setpoint failed to answer. Try again; the server's log has the cause.";
                    default -> "The request could not be read. Check its address and headers.";
                };
        return response.contentType(ProblemDocument.MEDIA_TYPE).body(ProblemDocument.of(status, detail, null));
    }
}
