package dev.setpoint.app.signin;

import dev.setpoint.app.http.Bodies;
import dev.setpoint.app.http.ClientAddresses;
import dev.setpoint.app.http.Pools;
import dev.setpoint.domain.common.Problem;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes the forms that hold passwords. Strangers can send them, so no thread waits for one, and few do the hashing. */
@Singleton
final class Forms {
    private static final Logger LOG = LoggerFactory.getLogger(Forms.class);
    private static final int MAX_KILOBYTES = 16;

    private final ClientAddresses addresses;
    private final Executor pool;

    Forms(ClientAddresses addresses, @Named(Pools.PASSWORDS) ExecutorService pool) {
        this.addresses = addresses;
        this.pool = pool;
    }

    /** Acts on a form. If that is refused, the page is shown again with the reason. */
    CompletableFuture<HttpResponse<String>> take(
            HttpRequest<?> request,
            Function<Submission, HttpResponse<String>> action,
            BiFunction<Submission, Problem, HttpResponse<String>> refusal) {
        InetAddress client = addresses.of(request);
        return Bodies.whenRead(request, MAX_KILOBYTES)
                .thenApplyAsync(
                        body -> {
                            Submission form = new Submission(body, client);
                            try {
                                return action.apply(form);
                            } catch (Problem problem) {
                                if (problem.kind() == Problem.Kind.UNAUTHENTICATED) {
                                    // Without the name, where people type their password by mistake.
                                    LOG.info("A wrong name or password came from {}", client.getHostAddress());
                                }
                                return refusal.apply(form, problem);
                            }
                        },
                        pool);
    }
}
