package dev.setpoint.app.http;

import dev.setpoint.domain.common.StorageDown;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import jakarta.inject.Singleton;

/** Answers 503 while the database takes no work. */
@Singleton
@Produces
final class StorageDownHandler implements ExceptionHandler<StorageDown, HttpResponse<ProblemDocument>> {
    @Override
    public HttpResponse<ProblemDocument> handle(HttpRequest request, StorageDown outage) {
        return ProblemDocument.response(outage.asProblem());
    }
}
