package dev.setpoint.lorawan.wire;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.outbound.Outcome;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The failures that mean the same on every server. */
public record Failures(ServerKind server) {
    private static final Duration UNREACHABLE_PAUSE = Duration.ofSeconds(30);
    private static final Duration MISCONFIGURED_PAUSE = Duration.ofMinutes(1);
    private static final Duration USUAL_RATE_PAUSE = Duration.ofMinutes(1);
    private static final long LONGEST_PAUSE_SECONDS = 3600;
    private static final Pattern SECONDS = Pattern.compile("\\d{1,18}");

    /** The Things Stack's code spells these one way, its documentation another, and proxies use the standard one. */
    private static final List<String> PAUSE_HEADERS = List.of(
            "X-Rate-Limit-Retry", "X-Ratelimit-Retry", "Retry-After", "X-Rate-Limit-Reset", "X-Ratelimit-Reset");

    public static QueueAnswer.Setback misconfigured(String reason) {
        return new QueueAnswer.Unavailable(reason, MISCONFIGURED_PAUSE);
    }

    /** Explains a call that got no answer. */
    public static QueueAnswer.Setback unanswered(Outcome outcome) {
        return outcome instanceof Outcome.NotSent notSent
                ? new QueueAnswer.Unavailable(notSent.reason(), UNREACHABLE_PAUSE)
                : new QueueAnswer.Uncertain(((Outcome.Unanswered) outcome).reason());
    }

    /** Returns the answer, or throws if there is none, or if it is a rate limit. */
    public Outcome.Answered answered(Outcome outcome) {
        if (!(outcome instanceof Outcome.Answered answer)) {
            throw new CallFailed(Check.Subject.ADDRESS, unanswered(outcome));
        }
        if (answer.status() == 429) {
            throw new CallFailed(Check.Subject.ADDRESS, rateLimited(answer));
        }
        return answer;
    }

    /** Throws if the answer is a server's failure. */
    public void requireWell(Outcome.Answered answer, String said) {
        overload(answer, said).ifPresent(setback -> {
            throw new CallFailed(Check.Subject.ADDRESS, setback);
        });
    }

    /** Explains a rate limit or a server's failure. It is empty for any other status. */
    public Optional<QueueAnswer.Setback> overload(Outcome.Answered answer, String said) {
        if (answer.status() == 429) {
            return Optional.of(rateLimited(answer));
        }
        if (answer.status() < 500 && answer.status() != 408) {
            return Optional.empty();
        }
        String reason = server.label() + " failed with " + said + ".";
        // A server that counts calls sends its own headers with every answer, so here only the standard one counts.
        return Optional.of(pause(answer, List.of("Retry-After"))
                .map(pause -> new QueueAnswer.Uncertain(reason, pause))
                .orElseGet(() -> new QueueAnswer.Uncertain(reason)));
    }

    public QueueAnswer.Setback rateLimited(Outcome.Answered answer) {
        Duration pause = pause(answer, PAUSE_HEADERS).orElse(USUAL_RATE_PAUSE);
        return new QueueAnswer.Unavailable(
                server.label() + " limits the rate of calls. Sending goes on in " + Words.duration(pause) + ".", pause);
    }

    /** The headers count whole seconds, so they can say 0. */
    private static Optional<Duration> pause(Outcome.Answered answer, List<String> headers) {
        return headers.stream()
                .flatMap(name -> answer.header(name).stream())
                .flatMap(value -> seconds(value, answer).stream())
                .findFirst()
                .map(seconds -> Duration.ofSeconds(Math.max(1, Math.min(seconds, LONGEST_PAUSE_SECONDS))));
    }

    /** A date is read against the answer's own, since the server's clock may differ from ours. */
    private static Optional<Long> seconds(String value, Outcome.Answered answer) {
        if (SECONDS.matcher(value).matches()) {
            return Optional.of(Long.parseLong(value));
        }
        try {
            return answer.header("Date")
                    .map(now -> Duration.between(date(now), date(value)).toSeconds());
        } catch (DateTimeException malformed) {
            return Optional.empty();
        }
    }

    private static ZonedDateTime date(String text) {
        return ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME);
    }
}
