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
public final class StorageDownHandler implements ExceptionHandler<StorageDown, HttpResponse<ProblemDocument>> {
    private static final String CUT_OFF = "setpoint.cutOff";

    /** Tells this 503, whose work may have been stored, from a refusal. */
    public static boolean hasCutOff(HttpRequest<?> request) {
        return request.getAttribute(CUT_OFF).isPresent();
    }

    @Override
    public HttpResponse<ProblemDocument> handle(HttpRequest request, StorageDown outage) {
        request.setAttribute(CUT_OFF, true);
        return ProblemDocument.response(outage.asProblem());
    }
}
