package dev.setpoint.cellular.tcp;

import dev.setpoint.cellular.wire.Command;
import dev.setpoint.cellular.wire.DataUnit;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a line asks by itself: the time zone every hour, since an SMS can change it, and readings regularly, since the device sends only alarms unasked. */
final class RoutineQueries {
    private static final Duration READINGS_PERIOD = Duration.ofMinutes(10);
    private static final List<Command> ROUND = List.of(
            Command.READ_TIME,
            Command.requestData(DataUnit.INTERNAL_TEMPERATURE),
            Command.requestData(DataUnit.EXTERNAL_SENSORS),
            Command.requestData(DataUnit.BATTERY));
    private static final int FIRST_READING = 1;

    private static final int ROUNDS_PER_ZONE = 6;

    private int rounds;
    private int step;
    private @Nullable Instant roundBegan;

    /** Returns the command that is due, and takes it as sent. */
    Optional<Command> next(Instant now) {
        if (roundBegan == null) {
            roundBegan = now;
        } else if (step == ROUND.size()) {
            if (now.isBefore(roundBegan.plus(READINGS_PERIOD))) {
                return Optional.empty();
            }
            roundBegan = now;
            step = ++rounds % ROUNDS_PER_ZONE == 0 ? 0 : FIRST_READING;
        }
        return Optional.of(ROUND.get(step++));
    }
}
