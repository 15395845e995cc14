package dev.setpoint.outbound;

import dev.setpoint.domain.common.Text;
import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.classic.ExecChain;
import org.apache.hc.client5.http.classic.HttpClient;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpException;
import org.jspecify.annotations.Nullable;

/** One request, and the knowledge of whether it may have been sent. */
final class Call {
    static final int MAX_ANSWER_BYTES = 4 << 20;

    private final HttpUriRequestBase request;
    private final String host;

    /** Taken by whichever comes first: the sending of the request, or giving it up. */
    private final AtomicBoolean decided = new AtomicBoolean();

    Call(HttpUriRequestBase request, String host) {
        this.request = request;
        this.host = Text.shortened(host, Text.MAX_NAME);
    }

    /** The step between connecting and sending. */
    static ClassicHttpResponse sendUnlessGivenUp(ClassicHttpRequest request, ExecChain.Scope scope, ExecChain chain)
            throws IOException, HttpException {
        if (scope.clientContext.getAttribute(Call.class.getName()) instanceof Call call
                && !call.decided.getAndSet(true)) {
            return chain.proceed(request, scope);
        }
        throw new IOException("The call was given up");
    }

    Outcome execute(HttpClient client) throws IOException {
        HttpClientContext context = HttpClientContext.create();
        context.setAttribute(Call.class.getName(), this);
        return client.execute(request, context, this::read);
    }

    Outcome giveUp(@Nullable Throwable cause) {
        boolean sent = decided.getAndSet(true);
        request.cancel();
        return sent ? new Outcome.Unanswered(whyUnanswered(cause)) : new Outcome.NotSent(whyNotSent(cause));
    }

    private Outcome read(ClassicHttpResponse response) throws IOException {
        HttpEntity entity = response.getEntity();
        byte[] body = entity == null ? new byte[0] : entity.getContent().readNBytes(MAX_ANSWER_BYTES + 1);
        if (body.length > MAX_ANSWER_BYTES) {
            // Without this, closing the answer would read it to its end.
            request.cancel();
            throw new TooLong();
        }
        Map<String, String> headers = new HashMap<>();
        for (Header header : response.getHeaders()) {
            headers.putIfAbsent(header.getName().toLowerCase(Locale.ROOT), header.getValue());
        }
        return new Outcome.Answered(
                response.getCode(), headers, ByteBuffer.wrap(body).asReadOnlyBuffer());
    }

    private String whyUnanswered(@Nullable Throwable cause) {
        if (cause instanceof TooLong) {
            return "The answer from " + host + " is longer than " + (MAX_ANSWER_BYTES >> 20) + " MiB.";
        }
        return cause instanceof TimeoutException
                ? host + " did not answer in time."
                : "The connection to " + host + " broke before the answer was complete.";
    }

    private String whyNotSent(@Nullable Throwable cause) {
        if (cause instanceof GuardedResolver.Forbidden forbidden) {
            return forbidden.explanation(host);
        }
        if (cause instanceof UnknownHostException) {
            return "The name " + host + " was not found. Check the address.";
        }
        if (cause instanceof SSLException) {
            return "No secure connection to " + host + " could be made. Check that it serves HTTPS on this port, with"
                    + " a certificate that Java trusts.";
        }
        return host + " could not be reached. Check the address, and that the server is running.";
    }

    private static final class TooLong extends IOException {
        private static final long serialVersionUID = 1L;
    }
}
