package dev.setpoint.domain.tenant;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a tenant may use. A member that is null sets no limit.
 *
 * @param devices retired ones count too, since their history is kept
 * @param eventsPerMinute on each node
 */
public record Quotas(@Nullable Integer devices, @Nullable Integer eventsPerMinute, Retention retention) {
    public static final Quotas NONE = new Quotas(null, null, Retention.WITHOUT_END);

    private static final int MOST = 10_000_000;

    public Quotas {
        requireWithin("devices", devices, 0, MOST);
        requireWithin("eventsPerMinute", eventsPerMinute, 1, MOST);
    }

    public String inWords() {
        return (devices == null ? "any number of devices" : Words.count(devices, "device")) + ", "
                + (eventsPerMinute == null
                        ? "any number of events"
                        : Words.count(eventsPerMinute, "event") + " a minute")
                + ", " + retention.inWords();
    }

    static void requireWithin(String field, @Nullable Integer value, int least, int most) {
        if (value != null && (value < least || value > most)) {
            throw Problem.invalid(field, "Give a number from " + least + " to " + most + ", or none for no limit.");
        }
    }
}
