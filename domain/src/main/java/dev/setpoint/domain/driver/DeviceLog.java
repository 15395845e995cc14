package dev.setpoint.domain.driver;

import dev.setpoint.domain.action.Action;
import java.time.Instant;

/** The records that a model keeps of its measurements, and sends again when it is asked. */
public interface DeviceLog {
    /** Returns how many records it holds before the oldest gives way. */
    int capacity();

    /** Returns the action that asks for the records between two whole seconds by the device's clock, both included. */
    Action poll(Instant from, Instant to);
}
