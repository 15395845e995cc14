package dev.setpoint.simulator.lht65n;

import java.time.Duration;
import java.time.Instant;
import java.util.function.UnaryOperator;

/** A downlink that the firmware understood. */
sealed interface Command {

    /** Whether a device that ignores or refuses writes drops it. */
    default boolean isWrite() {
        return true;
    }

    record Change(UnaryOperator<Settings> edit) implements Command {}

    record SetCount(long count) implements Command {}

    record SetClock(Instant time) implements Command {}

    record Poll(long firstSecond, long lastSecond, Duration gap) implements Command {
        @Override
        public boolean isWrite() {
            return false;
        }
    }

    enum Action implements Command {
        REPORT_STATUS,
        REPORT_ALARM,
        REBOOT,
        FACTORY_RESET,
        ERASE_LOG,
        /** The firmware has the command, but its effect is not simulated. */
        NONE,
        /** Likewise, but for the restart that follows it. */
        NONE_BUT_RESTART;

        @Override
        public boolean isWrite() {
            return this == ERASE_LOG || this == NONE || this == NONE_BUT_RESTART;
        }
    }
}
