package dev.setpoint.lorawan.wire;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Picks an event's time among those that its body offers. One that is not credible gives way to the time of arrival. */
public final class EventTime {
    private static final Instant EARLIEST = Instant.parse("2015-01-01T00:00:00Z");
    private static final Duration MOST_AHEAD = Duration.ofDays(1);
    /** As seconds this is in the year 5138, and as milliseconds in 1973. */
    private static final long LEAST_MILLISECONDS = 100_000_000_000L;

    private EventTime() {}

    public static Instant first(Instant arrivedAt, JsonNode... offered) {
        for (JsonNode time : offered) {
            Optional<Instant> credible = credible(arrivedAt, time);
            if (credible.isPresent()) {
                return credible.get().truncatedTo(ChronoUnit.MILLIS);
            }
        }
        return arrivedAt.truncatedTo(ChronoUnit.MILLIS);
    }

    /** Prefers the time closest to the arrival, for bodies that mix the server's clock with a gateway's. */
    public static Instant closest(Instant arrivedAt, Stream<JsonNode> offered) {
        return offered.flatMap(time -> credible(arrivedAt, time).stream())
                .min(Comparator.comparing(
                        time -> Duration.between(time, arrivedAt).abs()))
                .orElse(arrivedAt)
                .truncatedTo(ChronoUnit.MILLIS);
    }

    /** Reads RFC 3339, or the seconds or milliseconds since 1970. */
    public static Optional<Instant> parse(JsonNode time) {
        try {
            if (time.isNumber()) {
                long number = time.longValue();
                return Optional.of(
                        number < LEAST_MILLISECONDS ? Instant.ofEpochSecond(number) : Instant.ofEpochMilli(number));
            }
            return Json.text(time).map(text -> OffsetDateTime.parse(text).toInstant());
        } catch (DateTimeException malformed) {
            return Optional.empty();
        }
    }

    private static Optional<Instant> credible(Instant arrivedAt, JsonNode offered) {
        return parse(offered).filter(time -> !time.isBefore(EARLIEST) && !time.isAfter(arrivedAt.plus(MOST_AHEAD)));
    }
}
