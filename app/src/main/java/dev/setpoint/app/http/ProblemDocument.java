package dev.setpoint.app.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.setpoint.domain.common.Problem;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import org.jspecify.annotations.Nullable;

/** An error as RFC 9457 has it. */
public record ProblemDocument(
        String type,
        String title,
        int status,
        String detail,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String field) {
    static final String MEDIA_TYPE = "application/problem+json";

    public static MutableHttpResponse<ProblemDocument> response(Problem problem) {
        HttpStatus status = statusOf(problem);
        MutableHttpResponse<ProblemDocument> response = HttpResponse.status(status)
                .contentType(MEDIA_TYPE)
                .body(of(status, problem.detail(), problem.field().orElse(null)));
        return switch (problem.kind()) {
            case UNAUTHENTICATED -> response.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            case UNAVAILABLE, TOO_MANY -> response.header(HttpHeaders.RETRY_AFTER, "1");
            default -> response;
        };
    }

    /** For a status that no kind of problem stands for. */
    public static MutableHttpResponse<ProblemDocument> response(HttpStatus status, String detail) {
        return HttpResponse.status(status).contentType(MEDIA_TYPE).body(of(status, detail, null));
    }

    public static HttpStatus statusOf(Problem problem) {
        return switch (problem.kind()) {
            case MALFORMED -> HttpStatus.BAD_REQUEST;
            case UNAUTHENTICATED -> HttpStatus.UNAUTHORIZED;
            case FORBIDDEN -> HttpStatus.FORBIDDEN;
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
            case CONFLICT -> HttpStatus.CONFLICT;
            case TOO_LARGE -> HttpStatus.REQUEST_ENTITY_TOO_LARGE;
            case INVALID -> HttpStatus.UNPROCESSABLE_ENTITY;
            case TOO_MANY -> HttpStatus.TOO_MANY_REQUESTS;
            case UNAVAILABLE -> HttpStatus.SERVICE_UNAVAILABLE;
            case UPSTREAM -> HttpStatus.BAD_GATEWAY;
        };
    }

    static ProblemDocument of(HttpStatus status, String detail, @Nullable String field) {
        return new ProblemDocument("about:blank", status.getReason(), status.getCode(), detail, field);
    }
}
