package dev.setpoint.simulator.tts;

import dev.setpoint.simulator.radio.Payload;
import java.util.List;
import java.util.stream.Stream;

/**
 * A downlink as the server holds it.
 *
 * @param counter its FCnt; 0 until it is queued
 * @param attempt raised by each nack
 * @param maxAttempts 0 if the sender left it to the server
 */
public record TtsDownlink(
        int port,
        Payload payload,
        boolean confirmed,
        String priority,
        List<String> correlationIds,
        int counter,
        int attempt,
        int maxAttempts) {
    static final String DEFAULT_PRIORITY = "LOWEST";
    private static final int DEFAULT_MAX_ATTEMPTS = 8;

    public TtsDownlink {
        correlationIds = correlationIds.stream().distinct().sorted().toList();
    }

    /** The payload in upper case, without spaces. */
    public String hex() {
        return payload.hex();
    }

    int attemptLimit() {
        return maxAttempts == 0 ? DEFAULT_MAX_ATTEMPTS : maxAttempts;
    }

    TtsDownlink withCounter(int counter) {
        return new TtsDownlink(port, payload, confirmed, priority, correlationIds, counter, attempt, maxAttempts);
    }

    TtsDownlink withNextAttempt() {
        return new TtsDownlink(port, payload, confirmed, priority, correlationIds, counter, attempt + 1, maxAttempts);
    }

    TtsDownlink correlatedWith(List<String> more) {
        List<String> all = Stream.concat(correlationIds.stream(), more.stream()).toList();
        return new TtsDownlink(port, payload, confirmed, priority, all, counter, attempt, maxAttempts);
    }
}
