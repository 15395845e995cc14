package dev.setpoint.app.api;

import dev.setpoint.app.http.ProblemDocument;
import dev.setpoint.domain.common.Edition;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Lets a caller make an edit depend on what it read: {@code ETag} on the way out, {@code If-Match} on the way in. */
final class Editions {
    private Editions() {}

    /** @param form all that an edit can change, and nothing that changes by itself */
    static <T> HttpResponse<T> tagged(T json, Object form) {
        return HttpResponse.ok(json).header(HttpHeaders.ETAG, tagOf(form));
    }

    /** Returns a change that first checks {@code If-Match}. The use case runs it while it holds the lock. */
    static <F extends Record> UnaryOperator<F> ifUnchanged(Call call, UnaryOperator<F> change) {
        return now -> {
            requireUnchanged(call, now);
            return change.apply(now);
        };
    }

    /** A proxy that compresses an answer marks its tag as weak, which says nothing about the form. */
    static void requireUnchanged(Call call, Object form) {
        List<String> given = call.request().getHeaders().getAll(HttpHeaders.IF_MATCH).stream()
                .flatMap(Pattern.compile(",")::splitAsStream)
                .map(tag -> tag.strip().replaceFirst("^W/", ""))
                .toList();
        boolean conditional = call.request().getHeaders().contains(HttpHeaders.IF_MATCH);
        if (conditional && !given.contains("*") && !given.contains(tagOf(form))) {
            throw new Outdated();
        }
    }

    private static String tagOf(Object form) {
        return '"' + Edition.of(form).value() + '"';
    }

    /** Ends the edit, and with it the transaction. */
    static final class Outdated extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Outdated() {
            super(null, null, false, false);
        }
    }

    @Singleton
    @Produces
    static final class Refusal implements ExceptionHandler<Outdated, HttpResponse<ProblemDocument>> {
        @Override
        public HttpResponse<ProblemDocument> handle(HttpRequest request, Outdated outdated) {
            return ProblemDocument.response(
                    HttpStatus.PRECONDITION_FAILED,
                    "This has been changed since you read it, so nothing was saved. Read it again, and send its new ETag, with its quotes, as If-Match.");
        }
    }
}
