package dev.setpoint.domain.configuration;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a value is kept in place.
 *
 * @param repair whether it is sent again by itself when it drifts
 * @param recheck how often it is read back, if it can be; null for only when it is in doubt
 */
public record DriftHandling(boolean repair, @Nullable Duration recheck) {
    public static final DriftHandling REPORT = new DriftHandling(false, null);

    public DriftHandling {
        if (recheck != null && (recheck.toHours() < 1 || recheck.compareTo(Duration.ofDays(365)) > 0)) {
            throw Problem.invalid("recheckSeconds", "Give a period from 1 hour to 365 days.");
        }
    }

    public String inWords() {
        return (repair ? "repair" : "report only")
                + (recheck == null ? "" : ", re-check every " + Words.duration(recheck));
    }
}
