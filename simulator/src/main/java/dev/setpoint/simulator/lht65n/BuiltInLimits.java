package dev.setpoint.simulator.lht65n;

/** The values of the built-in sensor's alarm, in whole degrees. The device keeps them while that alarm is off. */
public record BuiltInLimits(int checkMinutes, int lowDegrees, int highDegrees) {
    public BuiltInLimits {
        Ranges.require("The check interval", checkMinutes, 0, 0xFFFF);
        Ranges.requireInt16("The low limit", lowDegrees);
        Ranges.requireInt16("The high limit", highDegrees);
    }
}
