package dev.setpoint.simulator.lht65n;

import java.util.function.UnaryOperator;

/** A downlink that the firmware understood. */
sealed interface Command {

    record Change(UnaryOperator<Settings> edit) implements Command {}

    record SetCount(long count) implements Command {}

    enum Action implements Command {
        REPORT_STATUS,
        REPORT_ALARM,
        REBOOT,
        FACTORY_RESET,
        /** The firmware has the command, but its effect is not simulated. */
        NONE
    }
}
