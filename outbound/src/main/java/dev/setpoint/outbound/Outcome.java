package dev.setpoint.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** How a call ended. Reasons are sentences, and hold nothing from the request but its host. */
public sealed interface Outcome {
    /**
     * The server answered, with whatever status.
     *
     * @param headers by their names in lower case
     */
    record Answered(int status, Map<String, String> headers, ByteBuffer bytes) implements Outcome {
        public Answered {
            headers = Map.copyOf(headers);
        }

        public boolean isSuccess() {
            return status / 100 == 2;
        }

        public String body() {
            return UTF_8.decode(bytes.duplicate()).toString();
        }

        public Optional<String> header(String name) {
            return Optional.ofNullable(headers.get(name.toLowerCase(Locale.ROOT)));
        }

        @Override
        public String toString() {
            return "Answered[" + status + "]";
        }
    }

    /** No byte of the request left, and none will. */
    record NotSent(String reason) implements Outcome {}

    /** The request may have arrived, but no whole answer came back. */
    record Unanswered(String reason) implements Outcome {}
}
