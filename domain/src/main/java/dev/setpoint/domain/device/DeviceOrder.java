package dev.setpoint.domain.device;

/** How to sort devices. Names sort in any case, states in their own order, absent values last, and ties by id. */
public record DeviceOrder(By by, boolean descending) {
    public static final DeviceOrder BY_NAME = new DeviceOrder(By.NAME, false);

    /** What to sort by. */
    public enum By {
        ID,
        NAME,
        STATE,
        FIRMWARE,
        LAST_SEEN,
        BATTERY
    }
}
