package dev.setpoint.app.http;

import dev.setpoint.domain.common.Problem;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import jakarta.inject.Singleton;

/** Answers a use case's refusal. */
@Singleton
@Produces
final class ProblemHandler implements ExceptionHandler<Problem, HttpResponse<ProblemDocument>> {
    @Override
    public HttpResponse<ProblemDocument> handle(HttpRequest request, Problem problem) {
        return ProblemDocument.response(problem);
    }
}
